#include "core/manor/storeys.h"

#include "core/base/text.h"

namespace frisson {

std::vector<Storey> StoreyRange::all() const {
    std::vector<Storey> storeys;
    for (Storey storey = lowest; storey <= highest; storey = storey + 1) {
        storeys.push_back(storey);
    }
    return storeys;
}

std::string storeyName(Storey storey) {
    if (storey <= Storey::Ground) {
        return storey == Storey::Ground ? tr("Ground floor") : tr("Cellar");
    }
    return tr("Upper floor %1").with(static_cast<int>(storey));
}

} // namespace frisson
