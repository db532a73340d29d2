#import "Hoverplan/shaders/Output.glsllib"
#import "Hoverplan/shaders/Daylight.glsllib"
#import "Hoverplan/shaders/Raster.glsllib"
uniform sampler2D m_Occlusion;
uniform vec4 m_OcclusionBounds;
in vec3 position;
in vec3 normal;

// 1 on each multiple of the spacing, fading where the lines would crowd together.
float ruled(float value, float spacing) {
    float pixel = max(fwidth(value), 1e-4);
    float off = abs(fract(value / spacing + 0.5) - 0.5) * spacing;
    return (1.0 - smoothstep(0.0, 1.2, off / pixel)) * (1.0 - smoothstep(0.05, 0.25, pixel / spacing));
}

void main() {
    vec3 paint = vec3(0.865, 0.88, 0.905);
    float contour = 1.0;
#ifdef TERRAIN
    paint = mix(paint, vec3(0.83, 0.86, 0.79), smoothstep(0.0, 150.0, position.y));
    paint = mix(vec3(0.76, 0.84, 0.92), paint, smoothstep(0.02, 0.6, abs(position.y)));
    contour = 1.0 - 0.11 * ruled(position.y, 20.0) * step(1.0, abs(position.y));
#else
    paint *= 1.0 - 0.045 * max(ruled(position.x, 100.0), ruled(position.z, 100.0));
#endif
    float open = 1.0 - 0.26 * texture(m_Occlusion, within(m_OcclusionBounds, position)).r;
    vec3 light = daylight(position, normalize(normal)) * open;
    vec3 colour = hazed(paint * contour * light, position);
#ifdef LAYER
    // A layer takes only a hint of shade, so that it can be read against its legend.
    vec4 layer = layerAt(position);
    colour = mix(colour, layer.rgb * contour * mix(1.0, light.g, 0.3), layer.a);
#endif
    emit(colour, 1.0);
}
