#pragma once

#include "core/device/view/gl_context.h"
#include "core/drawing/png.h"
#include "core/manor/scene/mesh_builder.h"
#include "core/manor/scene/room_lamps.h"

namespace frisson::scene {

/// The camera and the other values that are constant over one frame.
struct CameraState {
    /// The combined view and projection matrix, from world space to clip space.
    glm::mat4 projection{1};
    /// The camera's position, and the direction in which it looks.
    vec3 eye{0};
    vec3 gaze{0};
    /// The height of the player's feet, where the fog lies thickest.
    float fogFloor = 0;
    /// The light that the player carries.
    PointLight lamp;
    /// The position of the light that has a halo in the fog.
    vec3 halo{0};
    /// The halo's brightness, or 0 for no halo.
    float haloStrength = 0;
    /// A gain on the lit scene and its fog.
    float brightness = 1;
    /// The strength of the red damage overlay, from 0 to 1.
    float hurt = 0;
};

/// The lights of one room, in the coordinates of its meshes.
struct RoomLights {
    /// The room's own lamp.
    PointLight own;
    /// The light that comes in through a door or a stairwell.
    PointLight spill;
    vec3 ambient{0.005, 0.008, 0.018};
};

/// Makes all OpenGL drawing calls. Throws Error.
class GlPainter {
public:
    /// A handle to vertices that are kept on the graphics card.
    enum class Stored : std::size_t {};

    GlPainter();

    /// Uploads the mesh, so that it can be drawn many times.
    [[nodiscard]] Stored store(const MeshBuilder& shapes);
    [[nodiscard]] Stored store(const IndexedMesh& mesh);

    /// Starts a frame of that size in pixels: clears it and sets the camera.
    void begin(Size size, const CameraState& camera);
    /// Lights what is drawn next, and moves it by `shift`.
    void setRoom(const RoomLights& lights, vec3 shift) const;
    void draw(Stored stored) const;
    void draw(const MeshBuilder& shapes) const;
    /// Blends shadows and halos over what has been drawn.
    void drawDecals(Stored stored) const;
    /// Blends the nearest surface of the shapes over what has been drawn.
    void drawTranslucent(const MeshBuilder& shapes, float opacity) const;
    /// Reads the frame back. `picture` must have the size that was passed to begin().
    static void readInto(Pixels& picture);

private:
    /// The OpenGL names of a vertex array and its buffer, and the number of vertices.
    struct Batch {
        unsigned array = 0;
        unsigned buffer = 0;
        int vertices = 0;
        bool indexed = false;
    };

    [[nodiscard]] static Batch makeBatch();
    /// Returns the location of a shader uniform.
    [[nodiscard]] int uniform(const char* name) const;
    void setPointLight(const std::string& name, const PointLight& light) const;

    /// Destroying the context frees all other OpenGL objects.
    GlContext context_;
    unsigned program_ = 0;
    /// Colour and depth.
    std::array<unsigned, 2> renderbuffers_{};
    Size size_;
    std::vector<Batch> stored_;
    /// Refilled for each mesh that is drawn without being stored.
    Batch streamingBatch_;
};

} // namespace frisson::scene
