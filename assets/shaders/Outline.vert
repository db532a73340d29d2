uniform mat4 g_ViewMatrix;
uniform mat4 g_ProjectionMatrix;
uniform vec2 g_Resolution;
in vec3 inPosition;
out float strength;

void main() {
    vec3 view = (g_ViewMatrix * vec4(inPosition, 1.0)).xyz;
    float pixelM = 2.0 * length(view) / (g_ProjectionMatrix[1][1] * g_Resolution.y);
    strength = 0.42 / (1.0 + 0.9 * pixelM) * (1.0 - smoothstep(2.5, 4.0, pixelM));
    // A step towards the eye keeps a line from sinking into its own wall.
    gl_Position = g_ProjectionMatrix * vec4(view - normalize(view) * 1.5 * pixelM, 1.0);
}
