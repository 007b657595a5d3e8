#include "app/studio/annotate/player_source.h"

#include "core/base/files.h"

#include <QMediaPlayer>
#include <QUrl>

#include <glib-object.h>

#include <mutex>

namespace frisson::studio {
namespace {

/// Recursive, in case GStreamer finds a file's type on the thread that sets the source.
std::recursive_mutex& sourceBeingSet() {
    static std::recursive_mutex mutex;
    return mutex;
}

// On GStreamer's thread, once it knows the file's type and before it decodes anything.
gboolean waitForTheSource(GSignalInvocationHint* /*hint*/, guint /*count*/, const GValue* /*arguments*/,
                          gpointer /*data*/) {
    const std::scoped_lock wait(sourceBeingSet());
    return TRUE; // Keeps the hook.
}

void hookIntoGStreamer() {
    // Making a player registers the type, unless Qt has another back end.
    if (const GType finder = g_type_from_name("GstTypeFindElement"); finder != G_TYPE_INVALID) {
        g_signal_add_emission_hook(g_signal_lookup("have-type", finder), 0, waitForTheSource, nullptr,
                                   nullptr);
    }
}

} // namespace

// Qt 6.4 starts the pipeline and then seeks in it. If GStreamer's thread is connecting the outputs by then,
// each waits for a lock of the other: once in 1,200 clips on a busy machine. So that thread is held back.
void setFirstSource(QMediaPlayer& player, const std::filesystem::path& file) {
    static std::once_flag hooked;
    std::call_once(hooked, hookIntoGStreamer);
    const QUrl source = QUrl::fromLocalFile(QString::fromStdString(resolvedPath(file).string()));
    const std::scoped_lock hold(sourceBeingSet());
    player.setSource(source);
}

} // namespace frisson::studio
