#import "Hoverplan/shaders/Output.glsllib"
#import "Hoverplan/shaders/Raster.glsllib"
in vec3 position;
in vec3 normal;

// The cells that have a colour are a tinted pane, and the rest a faint veil.
void main() {
    vec4 texel = texture(m_Layer, within(m_LayerBounds, position));
    float inside = smoothstep(0.1, 0.9, texel.a);
    vec3 tint = texel.rgb / max(texel.a, 1e-3);
    emit(mix(vec3(0.1, 0.15, 0.25), tint, sqrt(inside)), mix(0.14, 0.66, inside));
}
