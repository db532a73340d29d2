#import "Hoverplan/shaders/Output.glsllib"
#import "Hoverplan/shaders/Raster.glsllib"
in vec3 position;
in vec3 normal;

// The cells that have a colour are a tinted pane with a firm edge, and the rest a faint veil.
void main() {
    vec4 texel = texture(m_Layer, within(m_LayerBounds, position));
    float blur = max(fwidth(texel.a), 1e-3);
    float inside = smoothstep(0.5 - blur, 0.5 + blur, texel.a);
    float edge = 1.0 - smoothstep(0.3, 1.2, abs(texel.a - 0.5) / blur);
    vec3 tint = texel.rgb / max(texel.a, 1e-3);
    vec3 colour = mix(mix(vec3(0.1, 0.15, 0.25), tint, inside), 0.65 * tint, edge);
    emit(colour, max(mix(0.12, 0.6, inside), 0.9 * edge));
}
