// A line of constant width on the screen. Each corner knows both of its ends.
uniform mat4 g_ViewMatrix;
uniform mat4 g_ProjectionMatrix;
uniform vec2 g_Resolution;
uniform vec2 g_FrustumNearFar;
uniform float m_Scale;
in vec3 inPosition;
in vec3 inNormal; // The other end.
in vec4 inTexCoord; // The side (-1 or 1), the end (0 or 1), the width and the length of a dash.
in vec4 inColor;
out vec4 colour;
noperspective out vec2 pixel;
flat out vec2 style;

// The point, slid along the line until it is in front of the eye.
vec4 projected(vec3 point, vec3 other) {
    float near = -1.05 * g_FrustumNearFar.x;
    if (point.z > near && other.z < near) {
        point = mix(point, other, (near - point.z) / (other.z - point.z));
    }
    return g_ProjectionMatrix * vec4(point * 0.997, 1.0);
}

void main() {
    vec3 own = (g_ViewMatrix * vec4(inPosition, 1.0)).xyz;
    vec3 other = (g_ViewMatrix * vec4(inNormal, 1.0)).xyz;
    vec4 here = projected(own, other);
    vec4 there = projected(other, own);
    vec2 span = (there.xy / there.w - here.xy / here.w) * 0.5 * g_Resolution;
    vec2 along = span / max(length(span), 1e-4) * (1.0 - 2.0 * inTexCoord.y);
    style = inTexCoord.zw * m_Scale;
    pixel = vec2(inTexCoord.y * length(span), inTexCoord.x * (0.5 * style.x + 1.0));
    colour = inColor;
    here.xy += vec2(-along.y, along.x) * pixel.y * 2.0 / g_Resolution * here.w;
    gl_Position = here;
}
