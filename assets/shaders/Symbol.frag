#import "Hoverplan/shaders/Output.glsllib"
uniform float m_Opacity;
in vec4 colour;
in vec2 pixel;
flat in float radius;
flat in float rim;
flat in int shape;

// In the order of Symbol.Shape.
const int DISC = 0, RING = 1, CROSS = 2, TRIANGLE = 3, DIAMOND = 4, HALO = 5, SQUARE = 6, ANTENNA = 7,
    HOLLOW_ANTENNA = 8;

// The distance in pixels to the shape's edge, negative inside.
float outside() {
    vec2 p = abs(pixel);
    if (shape == CROSS) {
        vec2 turned = vec2(p.x + p.y, abs(p.x - p.y)) * 0.7071;
        return max(turned.x - 1.15 * radius, turned.y - 0.25 * radius);
    }
    if (shape == TRIANGLE) {
        return max(0.866 * p.x + 0.5 * pixel.y, -pixel.y) - 0.6 * radius;
    }
    if (shape == ANTENNA || shape == HOLLOW_ANTENNA) {
        return max(0.866 * p.x - 0.5 * pixel.y, pixel.y) - 0.6 * radius;
    }
    if (shape == SQUARE) {
        return max(p.x, p.y) - 0.85 * radius;
    }
    if (shape == DIAMOND) {
        return (p.x + p.y - 1.15 * radius) * 0.7071;
    }
    return shape == HALO ? abs(length(p) - radius) - 0.8 * rim : length(p) - radius;
}

void main() {
    float gap = outside();
    float ink = clamp(0.5 - gap, 0.0, 1.0);
    if (shape == RING) {
        ink *= clamp(0.5 + gap + 0.48 * radius, 0.0, 1.0);
    }
    if (shape == HOLLOW_ANTENNA) {
        ink *= clamp(0.5 + gap + 0.22 * radius, 0.0, 1.0);
    }
    emit(mix(vec3(1.0), colour.rgb, ink), colour.a * m_Opacity * clamp(0.5 + rim - gap, 0.0, 1.0));
}
