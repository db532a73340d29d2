#import "Hoverplan/shaders/Output.glsllib"
uniform vec4 m_Tint;
in vec3 normal;
in vec4 paint;

void main() {
    float facing = max(dot(normalize(normal), vec3(0.35, 0.75, 0.56)), 0.0);
    vec3 colour = mix(paint.rgb, m_Tint.rgb, paint.a);
    emit(colour * (0.74 + 0.42 * facing) + 0.22 * pow(facing, 24.0), 1.0);
}
