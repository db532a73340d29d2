#import "Hoverplan/shaders/Output.glsllib"
in float strength;

void main() {
    emit(vec3(0.25, 0.3, 0.38), strength);
}
