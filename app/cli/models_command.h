#pragma once

#include "core/sound/recognition/models.h"

namespace frisson::cli {

/// The models for one command. Missing ones are downloaded first, unless FRISSON_MODELS names their folder.
/// When it goes, it says on stderr what could not be used.
class CommandModels : public Models {
public:
    CommandModels();
    ~CommandModels();
    CommandModels(const CommandModels&) = delete;
    CommandModels& operator=(const CommandModels&) = delete;
};

} // namespace frisson::cli
