#import "Hoverplan/shaders/Output.glsllib"
uniform vec4 m_Tint;
in vec3 position;
in vec3 normal;

void main() {
    float stripes = (position.x + position.y - 0.4 * position.z) / 16.0;
    float blur = fwidth(stripes);
    float stripe = smoothstep(0.3 - blur, 0.3 + blur, abs(fract(stripes) - 0.5));
    emit(m_Tint.rgb, 0.09 + 0.13 * stripe);
}
