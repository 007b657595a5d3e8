#include "core/device/view/creature.h"

#include "core/play/monster.h"

namespace frisson::scene {
namespace {

using glm::mix;
using glm::normalize;
using glm::smoothstep;

constexpr Appearance hide{Surface::Hide, vec3(0.75)};
constexpr Appearance rags{Surface::Hide, {0.05, 0.045, 0.05}};
constexpr Appearance hollow{Surface::Plain, {0.004, 0.001, 0.001}};
constexpr Appearance bone{Surface::Plain, {0.42, 0.38, 0.28}};

/// Two-bone inverse kinematics: returns the joint between `from` and `to`, bent towards `bend`.
vec3 jointBetween(vec3 from, vec3 to, float boneLength, vec3 bend) {
    const vec3 half = (to - from) / 2.0F;
    const vec3 aside = normalize(bend - half * glm::dot(bend, half) / glm::dot(half, half));
    return from + half + aside * std::sqrt(std::max(0.002F, boneLength * boneLength - glm::dot(half, half)));
}

class CreaturePoser {
public:
    CreaturePoser(MeshBuilder& shapes, const MonsterState& monster, Ticks now)
        : shapes_(shapes), foot_(atHeight(monster.place, monster.elevation)),
          ahead_(atHeight(towards(monster.heading), 0)), right_(glm::cross(ahead_, upward)),
          time_(static_cast<float>(std::fmod(now.count() * tickSeconds + 7.3 * monster.home, 600.0))),
          gait_(static_cast<float>(std::fmod(monster.metresWalked / 1.9, 1.0) * 2 * std::numbers::pi)),
          pace_(static_cast<float>(std::min(1.0, monster.speed / 0.7))),
          fury_(static_cast<float>(monster.aggression)) {
        if (monster.behaviour == Behaviour::Attacking) {
            const float share =
                static_cast<float>((now - monster.since).count()) / static_cast<float>(attackHitTime.count());
            raised_ = smoothstep(0.0F, 0.6F, share) * smoothstep(1.0F, 0.75F, share);
            struck_ = smoothstep(0.75F, 1.0F, share) * smoothstep(2.2F, 1.2F, share);
        }
    }

    void pose() {
        const float breath = std::sin(1.9F * time_);
        const float limp = pace_ * (0.045F * std::sin(2 * gait_) + 0.03F * std::sin(gait_));
        const float sway = 0.07F * pace_ * std::cos(gait_) + 0.02F * std::sin(0.7F * time_);
        const float lean = 0.16F + 0.2F * fury_ - 0.25F * raised_ + 0.1F * struck_;
        const vec3 hips = at(sway / 2, 1.08F - 0.1F * fury_ + limp, -0.25F);
        const vec3 chest = hips + way(sway, 0.58F - 0.08F * fury_ + 0.012F * breath, lean * 0.55F);
        const vec3 nape = chest + way(sway / 2, 0.27F - 0.08F * fury_, lean * 0.75F);
        shapes_.addTube({{hips - upward * 0.12F, 0.05F},
                         {hips, 0.17F},
                         {mix(hips, chest, 0.42F) - ahead_ * 0.03F, 0.095F},
                         {mix(hips, chest, 0.75F), 0.18F + 0.008F * breath},
                         {chest, 0.215F + 0.012F * breath},
                         {mix(chest, nape, 0.7F), 0.2F},
                         {nape + upward * 0.04F, 0.06F}},
                        right_, hide, 10, 0.68F);
        addRibsAndSpines(hips, chest, nape);
        for (const float side : {-1.0F, 1.0F}) {
            addLeg(hips + right_ * side * 0.11F, side);
            addArm(mix(chest, nape, 0.7F) + right_ * side * 0.2F + upward * (0.04F * side), side);
        }
        addRags(hips);
        addHead(nape);
    }

private:
    [[nodiscard]] vec3 way(float right, float up, float forward) const {
        return right_ * right + upward * up + ahead_ * forward;
    }
    [[nodiscard]] vec3 at(float right, float up, float forward) const {
        return foot_ + way(right, up, forward);
    }

    void addRibsAndSpines(vec3 hips, vec3 chest, vec3 nape) {
        for (int rib = 0; rib < 5; ++rib) {
            const float share = 0.62F + 0.11F * static_cast<float>(rib);
            const vec3 middle = mix(hips, chest, share);
            const float girth = mix(0.15F, 0.215F, smoothstep(0.55F, 0.95F, share));
            for (const float side : {-1.0F, 1.0F}) {
                shapes_.addTube({{middle + way(side * girth, 0.03F, 0), 0.016F},
                                 {middle + way(side * girth * 0.72F, -0.02F, girth * 0.56F), 0.017F},
                                 {middle + way(side * 0.02F, -0.02F, girth * 0.72F), 0.01F}},
                                upward, hide, 4);
            }
            const vec3 knob =
                mix(mix(hips, chest, 0.7F), nape, 0.22F * static_cast<float>(rib)) - ahead_ * 0.12F;
            shapes_.addTube({{knob, 0.04F}, {knob + way(0, 0.14F + 0.08F * fury_, -0.12F), 0}}, right_, bone,
                            4);
        }
    }

    void addLeg(vec3 hip, float side) {
        const float phase = gait_ + (side > 0 ? std::numbers::pi_v<float> : 0);
        const vec3 toes = at(side * 0.17F, 0.03F + 0.2F * pace_ * std::max(0.0F, std::cos(phase)),
                             0.42F * pace_ * std::sin(phase) - 0.1F + 0.06F * side);
        const vec3 heel = toes + way(0, 0.27F, -0.17F);
        const vec3 knee = jointBetween(hip, heel, 0.47F, way(side * 0.3F, 0, 1));
        shapes_.addTube({{hip, 0.095F},
                         {mix(hip, knee, 0.75F), 0.05F},
                         {knee, 0.06F},
                         {mix(knee, heel, 0.7F), 0.03F},
                         {heel, 0.04F},
                         {toes, 0.035F},
                         {toes + way(0, -0.02F, 0.18F), 0}},
                        right_, hide, 6);
    }

    void addArm(vec3 shoulder, float side) {
        const float swing = std::sin(gait_ + (side > 0 ? 0 : std::numbers::pi_v<float>)) * pace_;
        const vec3 hanging =
            way(side * 0.12F, -1.12F, 0.1F + 0.26F * swing + 0.03F * std::sin(1.3F * time_ + side));
        const vec3 reaching = way(side * 0.12F, -0.34F + 0.13F * swing, 0.68F + 0.18F * swing);
        vec3 reach = mix(hanging, reaching, fury_);
        reach = mix(mix(reach, way(side * 0.55F, 0.5F, 0.15F), raised_), way(side * -0.08F, -0.45F, 0.6F),
                    struck_);
        const vec3 wrist = shoulder + reach;
        // A runner keeps its elbows in, or they would pass through doors.
        const vec3 elbow = jointBetween(shoulder, wrist, mix(0.59F, 0.52F, fury_),
                                        way(side * mix(1.0F, 0.3F, fury_), -0.3F - 0.4F * fury_, -0.6F));
        const vec3 pointing = normalize(wrist - elbow);
        const vec3 across = normalize(glm::cross(pointing, elbow - shoulder));
        shapes_.addEllipsoid(shoulder, upward * 0.08F, 0.075F, hide, 6);
        shapes_.addTube({{shoulder, 0.06F},
                         {mix(shoulder, elbow, 0.75F), 0.034F},
                         {elbow, 0.048F},
                         {mix(elbow, wrist, 0.3F), 0.038F},
                         {wrist, 0.022F},
                         {wrist + pointing * 0.09F, 0.042F}},
                        across, hide, 6);
        const vec3 curl = normalize(way(-side * 0.4F, -0.6F, -0.2F));
        const vec3 fan = normalize(glm::cross(pointing, curl));
        for (int finger = 0; finger < 4; ++finger) {
            const float spread = (static_cast<float>(finger) - 1.5F) * (0.14F + 0.2F * fury_);
            const float clutch =
                0.5F + 0.35F * std::sin(3.1F * time_ + 1.3F * static_cast<float>(finger) + side);
            const vec3 root = wrist + pointing * 0.08F + fan * spread * 0.08F;
            const vec3 knuckle = root + (pointing + fan * spread) * 0.14F;
            shapes_.addTube({{root, 0.014F},
                             {knuckle, 0.012F},
                             {knuckle + (pointing + fan * spread * 0.5F + curl * clutch) * 0.15F, 0}},
                            fan, hide, 4);
        }
    }

    /// Adds rags that flutter and trail behind the creature.
    void addRags(vec3 hips) {
        for (int rag = 0; rag < 9; ++rag) {
            const auto number = static_cast<float>(rag);
            const vec3 out = way(std::cos(0.7F * number), 0, 0.72F * std::sin(0.7F * number));
            const vec3 stir = way(0.05F * std::sin(2.3F * time_ + 2 * number), 0,
                                  -0.25F * pace_ * (0.3F + fury_) + 0.04F * std::sin(2 * gait_ + number));
            const float length = 0.5F + 0.16F * std::sin(5 * number);
            shapes_.addTube({{hips + out * 0.15F + upward * 0.05F, 0.06F},
                             {hips + out * 0.21F - upward * length * 0.5F + stir * 0.4F, 0.06F},
                             {hips + out * 0.22F - upward * length + stir, 0}},
                            out, rags, 4);
        }
    }

    void addHead(vec3 nape) {
        // The head holds still, and then snaps to another tilt.
        const float beat = time_ * 0.8F;
        const auto tiltAt = [](float count) { return std::sin(count * 12.9898F) * 0.5F; };
        const float snap = smoothstep(0.0F, 0.1F, glm::fract(beat));
        const float roll =
            mix(tiltAt(std::floor(beat) - 1), tiltAt(std::floor(beat)), snap) * (1 - 0.5F * fury_) +
            0.05F * fury_ * std::sin(31 * time_);
        const float yaw = mix(tiltAt(std::floor(beat) + 6), tiltAt(std::floor(beat) + 7), snap) * (1 - fury_);
        const vec3 gaze = normalize(way(yaw, -0.22F + 0.2F * fury_, 1));
        const vec3 level = normalize(glm::cross(gaze, upward));
        const vec3 side = level * std::cos(roll) + glm::cross(level, gaze) * std::sin(roll);
        const vec3 up = glm::cross(side, gaze);
        const vec3 skull = nape + way(0, 0.13F - 0.06F * fury_, 0.17F);
        const auto on = [&](float right, float above, float forward) {
            return skull + side * right + up * above + gaze * forward;
        };
        const float gape =
            0.025F + 0.1F * fury_ + 0.05F * std::max(raised_, struck_) + 0.01F * std::sin(4 * time_);
        shapes_.addTube({{nape - upward * 0.05F, 0.06F}, {on(0, -0.04F, -0.04F), 0.04F}}, right_, hide, 6);
        shapes_.addEllipsoid(on(0, 0.03F, -0.01F), up * 0.16F - gaze * 0.04F, 0.112F, hide, 12);
        shapes_.addEllipsoid(on(0, -0.085F - gape / 2, 0.075F), up * (0.03F + gape * 0.62F), 0.048F, hollow);
        shapes_.addTube({{on(-0.085F, -0.04F, 0.01F), 0.022F},
                         {on(-0.05F, -0.12F - gape, 0.08F), 0.018F},
                         {on(0, -0.135F - gape, 0.115F), 0.022F},
                         {on(0.05F, -0.12F - gape, 0.08F), 0.018F},
                         {on(0.085F, -0.04F, 0.01F), 0.022F}},
                        gaze, hide, 5);
        for (const float eye : {-0.047F, 0.047F}) {
            shapes_.addEllipsoid(on(eye, 0.025F, 0.082F), up * 0.036F + side * eye * 0.35F, 0.031F, hollow);
            shapes_.addEllipsoid(on(eye, 0.022F, 0.112F), up * 0.009F, 0.009F,
                                 {Surface::Plain, mix(vec3(1, 0.85, 0.55), vec3(1, 0.16, 0.05), fury_), 6},
                                 6);
        }
        for (int tooth = -2; tooth <= 2; ++tooth) {
            const float across = 0.018F * static_cast<float>(tooth);
            const float forward = 0.122F - 9 * across * across;
            shapes_.addTube(
                {{on(across, -0.052F, forward - 0.01F), 0.008F}, {on(across, -0.098F, forward + 0.004F), 0}},
                side, bone, 4);
            shapes_.addTube({{on(across, -0.125F - gape, forward), 0.007F},
                             {on(across, -0.088F - gape, forward + 0.006F), 0}},
                            side, bone, 4);
        }
    }

    MeshBuilder& shapes_;
    vec3 foot_;
    vec3 ahead_;
    vec3 right_;
    float time_;
    /// The phase of the walk cycle in radians. One cycle is a step with each foot.
    float gait_;
    /// pace_, fury_, raised_ and struck_ are blend weights from 0 to 1.
    float pace_;
    float fury_;
    float raised_ = 0;
    float struck_ = 0;
};

} // namespace

void addCreature(MeshBuilder& shapes, const MonsterState& monster, Ticks now) {
    CreaturePoser(shapes, monster, now).pose();
}

} // namespace frisson::scene
