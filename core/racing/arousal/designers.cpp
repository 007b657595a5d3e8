#include "core/racing/arousal/designers.h"

#include "core/base/parallel.h"
#include "core/search/evolution_strategy.h"
#include "core/search/go_explore.h"

namespace frisson::racing {
namespace {

/// The numbers of straights, turns, loops and bridges, and of the tiles that close the track.
using TrackCell = std::array<int, 5>;

std::optional<TrackCell> cellOf(const Pieces& pieces) {
    const auto track = closed(pieces);
    if (!track) {
        return std::nullopt;
    }
    const auto count = [&](Piece piece) { return static_cast<int>(std::ranges::count(pieces, piece)); };
    return TrackCell{count(Piece::Straight), count(Piece::Left) + count(Piece::Right), count(Piece::Loop),
                     count(Piece::Bridge), static_cast<int>(track->closing.size())};
}

std::optional<Pieces> ifItCloses(Pieces pieces) {
    return closed(pieces) ? std::optional(std::move(pieces)) : std::nullopt;
}

/// One-point crossover, and a chance of one in ten for each piece to become another.
std::optional<Pieces> childOf(const Pieces& first, const Pieces& second, Random& random) {
    Pieces child = first;
    const int cut = random.between(1, static_cast<int>(child.size()) - 1);
    std::copy(second.begin() + cut, second.end(), child.begin() + cut);
    for (Piece& piece : child) {
        if (random.chance(0.1)) {
            piece = pieceNames[(static_cast<int>(piece) + random.between(1, 4)) % pieceNames.size()].value;
        }
    }
    return ifItCloses(std::move(child));
}

/// The best tracks so far, of which no two are nearly the same.
class TileShortlist {
public:
    /// True if it was taken.
    bool offer(TileOffer candidate) {
        constexpr std::size_t most = 8;
        const auto isKin = [&](const TileOffer& other) {
            return areAlike(other.track.designed, candidate.track.designed);
        };
        const auto beats = [&](const TileOffer& other) { return merit(other) >= merit(candidate); };
        if (std::ranges::any_of(offers_,
                                [&](const TileOffer& other) { return beats(other) && isKin(other); }) ||
            (offers_.size() == most && beats(offers_.back()))) {
            return false;
        }
        std::erase_if(offers_, isKin);
        const auto place = std::ranges::find_if_not(offers_, beats);
        offers_.insert(place, std::move(candidate));
        offers_.resize(std::min(offers_.size(), most));
        return true;
    }

    [[nodiscard]] const TileOffers& offers() const { return offers_; }

private:
    /// A shorter track only stands in until there is one of the whole length.
    [[nodiscard]] static std::tuple<std::size_t, double, double> merit(const TileOffer& offer) {
        return {offer.track.designed.size(), offer.fit.accuracy, offer.fit.reward};
    }

    [[nodiscard]] static bool areAlike(const Pieces& first, const Pieces& second) {
        const std::size_t length = std::min(first.size(), second.size());
        std::size_t differences = 0;
        for (std::size_t index = 0; index < length; ++index) {
            differences += first[index] == second[index] ? 0 : 1;
        }
        return differences <= length / 5;
    }

    TileOffers offers_;
};

template <class Search>
TileDesign runDesigner(Search search, const TileBrief& brief, const ChangeModel& model,
                       const Progress& progress, const std::function<void(const TileOffers&)>& show) {
    TileShortlist shortlist;
    int raced = 0;
    while (raced < brief.evaluations) {
        progress.report(static_cast<double>(raced) / brief.evaluations);
        std::vector<Pieces> proposed = search.propose();
        proposed.resize(std::min<std::size_t>(proposed.size(), brief.evaluations - raced));
        if (proposed.empty()) {
            break;
        }
        TileOffers tried(proposed.size());
        const auto race = [&](int index) {
            TileOffer& offer = tried[index];
            offer.track = closed(proposed[index]).value_or(TileTrack());
            offer.forecast = forecastOf(circuitOf(offer.track), model);
            offer.fit = fitOf(offer.forecast, brief.curve);
        };
        parallelFor(std::ssize(proposed), race, progress.quiet());
        raced += static_cast<int>(proposed.size());
        std::vector<Individual<Pieces>> judged;
        bool improved = false;
        for (TileOffer& offer : tried) {
            judged.push_back({offer.track.designed, offer.fit.reward});
            improved = shortlist.offer(std::move(offer)) || improved;
        }
        search.learn(std::move(judged));
        if (improved && show) {
            show(shortlist.offers());
        }
    }
    return {shortlist.offers(), raced};
}

} // namespace

TileDesign designTileTracks(const TileBrief& brief, const ChangeModel& model, const Progress& progress,
                            const std::function<void(const TileOffers&)>& show) {
    if (brief.designer == Designer::GoExplore) {
        Pieces actions(pieceNames.size());
        std::ranges::transform(pieceNames, actions.begin(), &Named<Piece>::value);
        return runDesigner(GoExplore<Piece, TrackCell>(actions, cellOf, {brief.pieces}, brief.seed), brief,
                           model, progress, show);
    }
    EvolutionStrategy<Pieces>::Operators operators{
        [&](Random& random) { return ifItCloses(randomPieces(brief.pieces, random)); }, nullptr};
    if (brief.designer == Designer::Genetic) {
        operators.breed = childOf;
    }
    return runDesigner(EvolutionStrategy<Pieces>(operators, {}, brief.seed), brief, model, progress, show);
}

} // namespace frisson::racing
