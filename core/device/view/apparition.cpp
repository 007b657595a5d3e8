#include "core/device/view/apparition.h"

namespace frisson::scene {

void addApparition(MeshBuilder& shapes, const Apparition& figure, double seconds) {
    // She glows, so that she shows in an unlit room.
    constexpr Appearance gown{Surface::Marble, {0.27, 0.38, 0.55}, 0.8F};
    constexpr Appearance folds{Surface::Marble, {0.17, 0.25, 0.38}, 0.7F};
    constexpr Appearance skin{Surface::Plain, {0.24, 0.31, 0.4}, 0.9F};
    constexpr Appearance hair{Surface::Plain, {0.004, 0.005, 0.008}};
    const vec3 ahead = atHeight(towards(figure.heading), 0);
    const vec3 right = glm::cross(ahead, upward);
    const vec3 foot = atHeight(figure.place, 0.08 + 0.02 * std::sin(1.1 * seconds));
    const auto fading = static_cast<float>(1 - figure.opacity);
    const auto time = static_cast<float>(std::fmod(seconds, 600.0));
    const auto at = [&](float aside, float height, float forward) {
        const float drift = (0.02F * (1.5F - height) + 0.1F * fading) * std::sin(1.7F * time + 4 * height);
        return foot + right * (aside + drift) + upward * height * (1 + 0.12F * fading) + ahead * forward;
    };
    shapes.addTube({{at(0, 0.16F, 0), 0.27F},
                    {at(0, 0.6F, 0), 0.22F},
                    {at(0, 0.95F, 0), 0.165F},
                    {at(0, 1.12F, 0), 0.115F},
                    {at(0, 1.32F, 0.01F), 0.16F},
                    {at(0, 1.42F, 0), 0.19F},
                    {at(0, 1.5F, 0.01F), 0.045F},
                    {at(0.01F, 1.58F, 0.03F), 0.035F}},
                   right, gown, 12, 0.68F);
    for (int fold = 0; fold < 12; ++fold) {
        const auto number = static_cast<float>(fold);
        const vec2 out{std::cos(0.524F * number), 0.68F * std::sin(0.524F * number)};
        shapes.addTube({{at(0.11F * out.x, 1.1F, 0.11F * out.y), 0.008F},
                        {at(0.245F * out.x, 0.3F, 0.245F * out.y), 0.045F},
                        {at(0.28F * out.x, 0.02F + 0.06F * std::sin(5 * number), 0.28F * out.y), 0}},
                       right, fold % 2 == 0 ? folds : gown, 4);
    }
    for (const float side : {-1.0F, 1.0F}) {
        shapes.addTube({{at(side * 0.06F, 1.48F, 0), 0.03F},
                        {at(side * 0.155F, 1.41F, 0), 0.05F},
                        {at(side * 0.19F, 1.14F, 0), 0.04F},
                        {at(side * 0.25F, 0.86F, 0.05F), 0.045F}},
                       right, folds, 6);
        shapes.addTube({{at(side * 0.25F, 0.88F, 0.05F), 0.02F},
                        {at(side * 0.255F, 0.77F, 0.06F), 0.03F},
                        {at(side * 0.24F, 0.63F, 0.07F), 0}},
                       right, skin, 5);
        shapes.addTube({{at(0.045F + side * 0.02F, 1.77F, 0.07F), 0.03F},
                        {at(0.03F + side * 0.085F, 1.66F, 0.085F), 0.035F},
                        {at(side * 0.085F, 1.42F, 0.11F), 0.038F},
                        {at(side * 0.07F, 1.1F + 0.05F * side, 0.115F), 0}},
                       ahead, hair, 5);
        shapes.addEllipsoid(at(0.03F + side * 0.032F, 1.67F - side * 0.008F, 0.118F), upward * 0.022F, 0.018F,
                            hair, 6);
    }
    shapes.addEllipsoid(at(0.025F, 1.65F, 0.05F), upward * 0.115F + right * 0.025F, 0.08F, skin, 10);
    shapes.addEllipsoid(at(0.012F, 1.59F, 0.108F), upward * (0.018F + 0.04F * fading), 0.014F, hair, 6);
    shapes.addTube({{at(0.05F, 1.8F, 0.02F), 0},
                    {at(0.04F, 1.75F, 0.01F), 0.085F},
                    {at(0.02F, 1.6F, -0.02F), 0.1F},
                    {at(0, 1.35F, -0.08F), 0.1F},
                    {at(0, 1.0F, -0.1F), 0}},
                   right, hair, 8);
}

} // namespace frisson::scene
