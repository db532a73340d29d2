#import "Hoverplan/shaders/Output.glsllib"
#import "Hoverplan/shaders/Daylight.glsllib"
uniform vec4 m_Tint;
uniform vec4 m_GuessTint;
in vec3 position;
in float heightM;
flat in vec3 normal;
flat in float guessed;

const float STOREY_M = 4.0;

void main() {
    float wall = 1.0 - abs(normal.y);
    vec3 paint = mix(vec3(0.965, 0.96, 0.95), vec3(1.0), smoothstep(5.0, 90.0, heightM));
    paint = mix(paint, m_GuessTint.rgb, guessed * m_GuessTint.a);
    paint = mix(paint, m_Tint.rgb, m_Tint.a);

    // Walls darken towards the street, and show storeys where those are large enough to see.
    float storeys = heightM / STOREY_M;
    float blur = fwidth(storeys);
    float band = smoothstep(0.25 - blur, 0.25 + blur, abs(fract(storeys) - 0.5));
    float shade = 0.17 * exp(-max(heightM, 0.0) / 14.0)
        + 0.04 * mix(band, 0.5, smoothstep(0.1, 0.35, blur));
    emit(hazed(paint * daylight(position, normal) * (1.0 - wall * shade), position), 1.0);
}
