// A flat symbol of constant size on the screen.
uniform mat4 g_ViewMatrix;
uniform mat4 g_ProjectionMatrix;
uniform vec2 g_Resolution;
uniform float m_Scale;
in vec3 inPosition;
in vec4 inTexCoord; // The corner (-1 or 1, twice), the radius and the shape.
in vec4 inColor;
out vec4 colour;
out vec2 pixel;
flat out float radius;
flat out float rim;
flat out int shape;

void main() {
    radius = inTexCoord.z * m_Scale;
    rim = min(1.3 * m_Scale, 0.35 * radius);
    shape = int(inTexCoord.w + 0.5);
    colour = inColor;
    pixel = inTexCoord.xy * (1.3 * radius + rim + 1.0);
    // A step towards the eye lifts the whole symbol clear of the ground that it stands on.
    float lift = min(8.0 * radius / (g_ProjectionMatrix[1][1] * g_Resolution.y), 0.2);
    vec3 view = (g_ViewMatrix * vec4(inPosition, 1.0)).xyz * (1.0 - lift);
    gl_Position = g_ProjectionMatrix * vec4(view, 1.0);
    gl_Position.xy += pixel * 2.0 / g_Resolution * gl_Position.w;
}
