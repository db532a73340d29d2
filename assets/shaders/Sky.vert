uniform mat4 g_ViewMatrix;
uniform mat4 g_ProjectionMatrix;
in vec3 inPosition; // Corners of the screen.
out vec3 direction;

void main() {
    vec2 slope = inPosition.xy / vec2(g_ProjectionMatrix[0][0], g_ProjectionMatrix[1][1]);
    direction = transpose(mat3(g_ViewMatrix)) * vec3(slope, -1.0);
    gl_Position = vec4(inPosition.xy, 1.0, 1.0);
}
