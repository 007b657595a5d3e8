#include "core/device/lsl/lsl_library.h"

#include "core/base/error.h"
#include "core/platform/shared_library.h"

#include <array>
#include <cstdlib>

namespace frisson::lsl {
namespace {

/// Returns the file that FRISSON_LIBLSL names, or else the name under which liblsl is installed.
std::string libraryFile() {
    if (const char* named = ::secure_getenv("FRISSON_LIBLSL"); named != nullptr && *named != 0) {
        return named;
    }
    for (const char* name : {"liblsl.so.2", "liblsl.so"}) {
        if (platform::canLoadLibrary(name)) {
            return name;
        }
    }
    return "liblsl.so.2";
}

Library load() {
    const std::string file = libraryFile();
    Library all{};
    const auto bind = [&file]<class Function>(Function& function, const char* name) {
        const platform::LoadedSymbol symbol = platform::loadSymbol(file.c_str(), name);
        if (symbol.address == nullptr) {
            throw Error(
                tr("Lab Streaming Layer needs the library liblsl. Install it from your system's packages or "
                   "with “conda install -c conda-forge liblsl=1.16”. If it is not in a system folder, set "
                   "FRISSON_LIBLSL to its liblsl.so, and start Frisson again. (%1)")
                    .with(symbol.failure));
        }
        function = reinterpret_cast<Function>(symbol.address);
    };
    bind(all.localClock, "lsl_local_clock");
    bind(all.resolveAll, "lsl_resolve_all");
    bind(all.destroyString, "lsl_destroy_string");
    bind(all.createStreaminfo, "lsl_create_streaminfo");
    bind(all.destroyStreaminfo, "lsl_destroy_streaminfo");
    bind(all.getName, "lsl_get_name");
    bind(all.getType, "lsl_get_type");
    bind(all.getHostname, "lsl_get_hostname");
    bind(all.getSourceId, "lsl_get_source_id");
    bind(all.getChannelCount, "lsl_get_channel_count");
    bind(all.getNominalSrate, "lsl_get_nominal_srate");
    bind(all.getChannelFormat, "lsl_get_channel_format");
    bind(all.getDesc, "lsl_get_desc");
    bind(all.child, "lsl_child");
    bind(all.nextSiblingN, "lsl_next_sibling_n");
    bind(all.childValueN, "lsl_child_value_n");
    bind(all.appendChild, "lsl_append_child");
    bind(all.appendChildValue, "lsl_append_child_value");
    bind(all.createInlet, "lsl_create_inlet");
    bind(all.destroyInlet, "lsl_destroy_inlet");
    bind(all.getFullinfo, "lsl_get_fullinfo");
    bind(all.timeCorrection, "lsl_time_correction");
    bind(all.pullSampleF, "lsl_pull_sample_f");
    bind(all.pullSampleStr, "lsl_pull_sample_str");
    bind(all.createOutlet, "lsl_create_outlet");
    bind(all.destroyOutlet, "lsl_destroy_outlet");
    bind(all.pushSampleF, "lsl_push_sample_f");
    bind(all.pushSampleStr, "lsl_push_sample_str");
    return all;
}

} // namespace

const Library& library() {
    static const Library loaded = load();
    return loaded;
}

} // namespace frisson::lsl
