#pragma once

namespace frisson {

/// A surfaceless OpenGL 3.3 context through EGL, on a graphics card if there is one, and otherwise in
/// software. It is current on the thread that made it.
class GlContext {
public:
    /// Throws Error.
    GlContext();
    ~GlContext();
    GlContext(const GlContext&) = delete;
    GlContext& operator=(const GlContext&) = delete;

    /// Returns whether this thread's current context renders on the CPU.
    [[nodiscard]] static bool isSoftware();

private:
    /// Tries to create the context on an EGLDisplay and make it current. Returns whether that worked.
    bool startOn(void* display);

    void* display_ = nullptr;
    void* context_ = nullptr;
};

} // namespace frisson
