#include "core/device/view/gl_painter.h"

#include "core/base/error.h"

#include <epoxy/gl.h>

namespace frisson::scene {
namespace {

// The shaders must also run well in software, where per-pixel work is costly. So everything that varies
// slowly is computed per vertex, and light is summed in gamma space, with no square roots to take afterwards.
constexpr const char* vertexShader = R"(#version 330 core
uniform mat4 projection;
uniform vec3 eye, lampPlace, lampColour, ownPlace, ownColour, spillPlace, spillColour, ambient, shift;
uniform float brightness, fogFloor;
layout(location = 0) in vec3 inPlace;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec3 inTexture;
layout(location = 3) in vec4 tint;
out vec2 texturePlace;
flat out float surface;
out vec3 lit;
out vec3 lampLit;
out float fog;

float facing(vec3 toLight) {
    return 0.15 + 0.85 * max(dot(normal, normalize(toLight)), 0.0);
}

vec3 lightFrom(vec3 toLight, vec3 colour, float fading) {
    return colour * facing(toLight) / (1.0 + fading * dot(toLight, toLight));
}

void main() {
    vec3 place = inPlace + shift;
    gl_Position = projection * vec4(place, 1);
    texturePlace = inTexture.xy;
    surface = inTexture.z;
    // Fog swallows what is far, and lies thickest on the floor.
    float clear = inversesqrt(1.0 + dot(place - eye, place - eye) * (0.018 - 0.004 * clamp(place.y - fogFloor, 0.0, 3.0)));
    vec3 light = lightFrom(ownPlace - place, ownColour, 0.1) + lightFrom(spillPlace - place, spillColour, 0.4) + ambient;
    lit = sqrt(tint.rgb * (light + tint.a)) * clear * brightness;
    lampLit = sqrt(tint.rgb * lampColour * facing(lampPlace - place) / (1.0 + 5.0 * light.r)) * clear * brightness;
    fog = (1.0 - clear) * brightness * (1.0 + 0.2 * ownColour.r);
})";

constexpr const char* fragmentShader = R"(#version 330 core
uniform sampler2DArray surfaces;
uniform vec2 perPixel;
uniform vec4 halo;
uniform float hurt, opacity;
in vec2 texturePlace;
flat in float surface;
in vec3 lit;
in vec3 lampLit;
in float fog;
out vec4 result;

void main() {
    vec4 texel = texture(surfaces, vec3(texturePlace, surface));
    vec2 onScreen = gl_FragCoord.xy * perPixel - vec2(0.889, 0.5);
    float edge = dot(onScreen, onScreen);
    float beam = max(0.0, 1.0 - 2.2 * edge);
    beam *= beam;
    // The lamp's light falls off with the depth, of which w is the inverse.
    float lamp = (0.5 + 0.5 * beam) * gl_FragCoord.w / (gl_FragCoord.w + 0.36 - 0.16 * beam);
    vec2 fromHalo = onScreen - halo.xy;
    vec3 colour = texel.rgb * (lit + lampLit * lamp + 2.4 * texel.a) + vec3(0.062, 0.070, 0.086) * (fog + fog * beam)
                + vec3(1.0, 0.72, 0.42) * (halo.w / (1.0 + halo.z * dot(fromHalo, fromHalo)));
    result = vec4(mix(colour * (1.0 - 0.4 * edge), vec3(0.62, 0.02, 0.01), hurt * (0.25 + 0.45 * edge)), max(texel.a, opacity));
})";

void attach(GLuint program, GLenum kind, const char* source) {
    const GLuint shader = glCreateShader(kind);
    glShaderSource(shader, 1, &source, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

GLuint linkedProgram() {
    const GLuint program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, vertexShader);
    attach(program, GL_FRAGMENT_SHADER, fragmentShader);
    glLinkProgram(program);
    GLint linked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE) {
        std::array<char, 400> cause{};
        glGetProgramInfoLog(program, cause.size(), nullptr, cause.data());
        throw Error(tr("the OpenGL driver refused the shaders: %1").with(printable(cause.data())));
    }
    return program;
}

void uploadTextures() {
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D_ARRAY, texture);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, textureSide, textureSide, surfaceCount, 0, GL_RGBA,
                 GL_UNSIGNED_BYTE, textureLayers().data());
    glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER,
                    GlContext::isSoftware() ? GL_LINEAR_MIPMAP_NEAREST : GL_LINEAR_MIPMAP_LINEAR);
}

void upload(const std::vector<Vertex>& vertices, GLenum usage) {
    glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(vertices.size() * sizeof(Vertex)), vertices.data(),
                 usage);
}

} // namespace

GlPainter::GlPainter() : program_(linkedProgram()), streamingBatch_(makeBatch()) {
    glUseProgram(program_);
    uploadTextures();
    GLuint framebuffer = 0;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glGenRenderbuffers(2, renderbuffers_.data());
    glEnable(GL_DEPTH_TEST);
    glFrontFace(GL_CW); // The picture is upside down.
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    glUniform1f(uniform("opacity"), 1);
    glClearColor(0.045F, 0.053F, 0.066F, 1);
}

GlPainter::Stored GlPainter::store(const MeshBuilder& shapes) {
    stored_.push_back(makeBatch());
    stored_.back().vertices = static_cast<int>(shapes.vertices().size());
    upload(shapes.vertices(), GL_STATIC_DRAW);
    return Stored{stored_.size() - 1};
}

GlPainter::Stored GlPainter::store(const IndexedMesh& mesh) {
    stored_.push_back(makeBatch());
    stored_.back().vertices = static_cast<int>(mesh.indices.size());
    stored_.back().indexed = true;
    upload(mesh.vertices, GL_STATIC_DRAW);
    GLuint indices = 0;
    glGenBuffers(1, &indices);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER,
                 static_cast<GLsizeiptr>(mesh.indices.size() * sizeof(std::uint32_t)), mesh.indices.data(),
                 GL_STATIC_DRAW);
    return Stored{stored_.size() - 1};
}

void GlPainter::begin(Size size, const CameraState& camera) {
    if (std::exchange(size_, size) != size) {
        for (const bool depth : {false, true}) {
            glBindRenderbuffer(GL_RENDERBUFFER, renderbuffers_[depth ? 1 : 0]);
            glRenderbufferStorage(GL_RENDERBUFFER, depth ? GL_DEPTH_COMPONENT24 : GL_RGBA8, size.width,
                                  size.height);
            glFramebufferRenderbuffer(GL_FRAMEBUFFER, depth ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0,
                                      GL_RENDERBUFFER, renderbuffers_[depth ? 1 : 0]);
        }
        if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
            throw Error(tr("OpenGL cannot draw a picture of %1 by %2 pixels").with(size.width, size.height));
        }
        glViewport(0, 0, size.width, size.height);
    }
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glUniformMatrix4fv(uniform("projection"), 1, GL_FALSE, &camera.projection[0][0]);
    glUniform3fv(uniform("eye"), 1, &camera.eye.x);
    const vec2 span{16.0F / 9, 1};
    glUniform2f(uniform("perPixel"), span.x / static_cast<float>(size.width),
                span.y / static_cast<float>(size.height));
    const glm::vec4 halo = camera.projection * glm::vec4(camera.halo, 1);
    const float depth = std::max(halo.w, 0.5F);
    const vec2 onScreen = vec2(halo) / depth * span / 2.0F;
    glUniform4f(uniform("halo"), onScreen.x, onScreen.y, 3 * depth * depth,
                camera.haloStrength * glm::smoothstep(0.5F, 1.5F, halo.w));
    glUniform1f(uniform("brightness"), camera.brightness);
    glUniform1f(uniform("hurt"), camera.hurt);
    glUniform1f(uniform("fogFloor"), camera.fogFloor);
    setPointLight("lamp", camera.lamp);
}

void GlPainter::setRoom(const RoomLights& lights, vec3 shift) const {
    setPointLight("own", {lights.own.place + shift, lights.own.colour});
    setPointLight("spill", {lights.spill.place + shift, lights.spill.colour});
    glUniform3fv(uniform("ambient"), 1, &lights.ambient.x);
    glUniform3fv(uniform("shift"), 1, &shift.x);
}

void GlPainter::draw(Stored stored) const {
    const Batch& batch = stored_[static_cast<std::size_t>(stored)];
    glBindVertexArray(batch.array);
    if (batch.indexed) {
        glEnable(GL_CULL_FACE);
        glDrawElements(GL_TRIANGLES, batch.vertices, GL_UNSIGNED_INT, nullptr);
    } else {
        glDisable(GL_CULL_FACE);
        glDrawArrays(GL_TRIANGLES, 0, batch.vertices);
    }
}

void GlPainter::draw(const MeshBuilder& shapes) const {
    glDisable(GL_CULL_FACE);
    glBindVertexArray(streamingBatch_.array);
    glBindBuffer(GL_ARRAY_BUFFER, streamingBatch_.buffer);
    upload(shapes.vertices(), GL_STREAM_DRAW);
    glDrawArrays(GL_TRIANGLES, 0, static_cast<int>(shapes.vertices().size()));
}

void GlPainter::drawDecals(Stored stored) const {
    glEnable(GL_BLEND);
    glDepthMask(GL_FALSE);
    glUniform1f(uniform("opacity"), 0);
    draw(stored);
    glUniform1f(uniform("opacity"), 1);
    glDepthMask(GL_TRUE);
    glDisable(GL_BLEND);
}

void GlPainter::drawTranslucent(const MeshBuilder& shapes, float opacity) const {
    // The first pass is invisible, and finds the nearest surface.
    glEnable(GL_BLEND);
    glDepthFunc(GL_LEQUAL);
    for (const float pass : {0.0F, opacity}) {
        glUniform1f(uniform("opacity"), pass);
        draw(shapes);
    }
    glUniform1f(uniform("opacity"), 1);
    glDepthFunc(GL_LESS);
    glDisable(GL_BLEND);
}

void GlPainter::readInto(Pixels& picture) {
    glReadPixels(0, 0, picture.size().width, picture.size().height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV,
                 picture.values().data());
}

GlPainter::Batch GlPainter::makeBatch() {
    Batch batch;
    glGenVertexArrays(1, &batch.array);
    glGenBuffers(1, &batch.buffer);
    glBindVertexArray(batch.array);
    glBindBuffer(GL_ARRAY_BUFFER, batch.buffer);
    for (GLuint field = 0; field < 4; ++field) {
        glEnableVertexAttribArray(field);
        // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes an offset as a pointer.
        const auto* const offset = reinterpret_cast<const void*>(field * sizeof(vec3));
        glVertexAttribPointer(field, field == 3 ? 4 : 3, GL_FLOAT, GL_FALSE, sizeof(Vertex), offset);
    }
    return batch;
}

int GlPainter::uniform(const char* name) const {
    return glGetUniformLocation(program_, name);
}

void GlPainter::setPointLight(const std::string& name, const PointLight& light) const {
    glUniform3fv(uniform((name + "Place").c_str()), 1, &light.place.x);
    glUniform3fv(uniform((name + "Colour").c_str()), 1, &light.colour.x);
}

} // namespace frisson::scene
