uniform mat4 g_ViewProjectionMatrix;
in vec3 inPosition;
in vec3 inNormal;
in vec2 inTexCoord; // The height above the ground, and 1 where the building's height is a guess.
out vec3 position;
out float heightM;
flat out vec3 normal;
flat out float guessed;

void main() {
    position = inPosition;
    normal = inNormal;
    heightM = inTexCoord.x;
    guessed = inTexCoord.y;
    gl_Position = g_ViewProjectionMatrix * vec4(inPosition, 1.0);
}
