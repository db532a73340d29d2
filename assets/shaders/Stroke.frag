#import "Hoverplan/shaders/Output.glsllib"
uniform float m_Opacity;
in vec4 colour;
noperspective in vec2 pixel;
flat in vec2 style;

void main() {
    float cover = clamp(0.5 * style.x + 0.5 - abs(pixel.y), 0.0, 1.0);
    if (style.y > 0.0) {
        float period = 1.8 * style.y;
        cover *= clamp(0.5 * style.y + 0.5 - abs(mod(pixel.x, period) - 0.5 * period), 0.0, 1.0);
    }
    emit(colour.rgb, colour.a * cover * m_Opacity);
}
