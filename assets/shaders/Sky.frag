#import "Hoverplan/shaders/Output.glsllib"
in vec3 direction;

void main() {
    float rise = max(normalize(direction).y, 0.0);
    emit(mix(vec3(0.45, 0.65, 0.89), HAZE, exp(-3.5 * rise)), 1.0);
}
