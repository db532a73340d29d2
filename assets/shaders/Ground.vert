uniform mat4 g_ViewProjectionMatrix;
in vec3 inPosition;
in vec3 inNormal;
out vec3 position;
out vec3 normal;

void main() {
    position = inPosition;
    normal = inNormal;
    gl_Position = g_ViewProjectionMatrix * vec4(inPosition, 1.0);
}
