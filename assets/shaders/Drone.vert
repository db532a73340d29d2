uniform mat4 g_WorldViewMatrix;
uniform mat4 g_ProjectionMatrix;
uniform vec2 g_FrustumNearFar;
in vec3 inPosition;
in vec3 inNormal;
in vec4 inColor; // Alpha is the share of the drone's own colour.
out vec3 normal;
out vec4 paint;

void main() {
    normal = mat3(g_WorldViewMatrix) * inNormal;
    paint = inColor;
    // Shrunk towards the eye, the drone looks the same and no building can hide it.
    float depth = max(-g_WorldViewMatrix[3].z, g_FrustumNearFar.x);
    float shrink = min(1.0, 1.5 * g_FrustumNearFar.x / depth);
    gl_Position = g_ProjectionMatrix * vec4((g_WorldViewMatrix * vec4(inPosition, 1.0)).xyz * shrink, 1.0);
}
