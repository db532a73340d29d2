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

#ifdef MAPPED
uniform sampler2D m_CoarseMap;
uniform vec4 m_CoarseMapBounds;
uniform sampler2D m_FineMap;
uniform vec4 m_FineMapBounds;
uniform float m_SurroundingsM;

// Water, parks and streets, premultiplied. The fine texture gives way towards its edge.
vec4 mapAt(vec3 position) {
    vec2 fine = within(m_FineMapBounds, position);
    float edge = 2.0 * max(abs(fine.x - 0.5), abs(fine.y - 0.5));
    vec4 coarse = texture(m_CoarseMap, within(m_CoarseMapBounds, position));
    return mix(texture(m_FineMap, fine), coarse, smoothstep(0.9, 1.0, edge));
}
#endif

void main() {
    vec3 land = vec3(0.865, 0.88, 0.905);
    float contour = 1.0;
#ifdef TERRAIN
    land = mix(land, vec3(0.83, 0.86, 0.79), smoothstep(0.0, 150.0, position.y));
    contour = 1.0 - 0.11 * ruled(position.y, 20.0) * step(1.0, abs(position.y));
#endif
    vec3 paint = land;
#if defined(MAPPED)
    vec4 map = mapAt(position);
    paint = 0.97 * map.rgb + (1.0 - map.a) * land;
    contour = mix(contour, 1.0, map.a);
#elif defined(TERRAIN)
    // With no map of the water, ground at sea level is taken for the sea.
    paint = mix(vec3(0.76, 0.84, 0.92), land, smoothstep(0.02, 0.6, abs(position.y)));
#else
    paint *= 1.0 - 0.045 * max(ruled(position.x, 100.0), ruled(position.z, 100.0));
#endif
    float open = 1.0 - 0.26 * texture(m_Occlusion, within(m_OcclusionBounds, position)).r;
    vec3 light = daylight(position, normalize(normal)) * open;
    vec3 colour = hazed(paint * contour * light, position);
#ifdef MAPPED
    // The map ends in mist, not in a shore that is not there. Bare hills stand out of it.
    vec2 fromCentre = abs(within(m_CoarseMapBounds, position) - 0.5) * m_CoarseMapBounds.zw;
    vec2 beyondArea = max(fromCentre - 0.5 * m_CoarseMapBounds.zw + m_SurroundingsM, 0.0);
    float low = 1.0;
#ifdef TERRAIN
    low = max(map.a, 1.0 - smoothstep(0.0, 80.0, position.y));
#endif
    colour = mix(colour, HAZE, low * smoothstep(0.0, 1.0, length(beyondArea) / m_SurroundingsM));
#endif
#ifdef LAYER
    // A layer takes only a hint of shade and streets, so that it can be read against its legend.
    vec4 layer = layerAt(position);
    vec3 tinted = layer.rgb * contour * mix(1.0, light.g, 0.3);
#ifdef MAPPED
    tinted = mix(tinted, vec3(1.0), 0.12 * smoothstep(0.88, 0.96, paint.r));
#endif
    colour = mix(colour, tinted, layer.a);
#endif
    emit(colour, 1.0);
}
