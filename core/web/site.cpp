#include "core/web/site.h"

#include "core/base/error.h"
#include "core/platform/process.h"

#include <qrcodegen/qrcodegen.hpp>

namespace frisson::web {

Site::Site(std::unique_ptr<Service> service, std::string host, Port port)
    : service_(std::move(service)), host_(std::move(host)), key_(service_->key()),
      language_(service_->language()),
      serviceThread_([this](const std::stop_token& stop) { answerRequests(stop); }),
      slowThread_([this](const std::stop_token& stop) { makeSlowResponses(stop); }) {
    server_.emplace(host_, port, [this](Request request, Respond respond) {
        receive(std::move(request), std::move(respond));
    });
}

Site::~Site() {
    if (server_) {
        server_->stop();
    }
}

std::string Site::link() const {
    const bool isEverywhere = host_ == everyHost || host_ == "::";
    const std::string outer = platform::networkAddress();
    const std::string reachable = outer.empty() ? std::string(loopbackHost) : outer;
    const std::string own = host_.find(':') == std::string::npos ? host_ : "[" + host_ + "]";
    return Text("http://%1:%2/%3")
        .with(isEverywhere ? reachable : own, server_ ? static_cast<int>(server_->port()) : 0, key_);
}

std::string Site::reach() const {
    return server_ && server_->isOnLoopback()
               ? tr("Only this computer can reach it.")
               : tr("Anyone who has the link and can reach this computer can open it. It is not encrypted.");
}

void Site::receive(Request request, Respond respond) {
    if (std::optional<Response> response = answerWithoutService(request, key_, language_)) {
        respond(std::move(*response));
        return;
    }
    const std::scoped_lock lock(mutex_);
    if (requests_.size() + slowResponses_.size() >= maxWaiting || waitingBytes_ >= maxWaitingBytes) {
        respond(refusal(Status::Unavailable));
        return;
    }
    waitingBytes_ += request.body.size();
    requests_.push_back(std::move(request));
    responders_.push_back(std::move(respond));
    hasWork_.notify_all();
}

void Site::answerRequests(const std::stop_token& stop) {
    for (std::unique_lock lock(mutex_); hasWork_.wait(lock, stop, [this] { return !requests_.empty(); });) {
        const std::vector<Request> requests = std::exchange(requests_, {});
        const std::vector<Respond> responders = std::exchange(responders_, {});
        waitingBytes_ = 0;
        lock.unlock();
        std::vector<Response> responses = answerAll(*service_, requests);
        lock.lock();
        for (std::size_t index = 0; index < responses.size(); ++index) {
            if (responses[index].later) {
                slowResponses_.emplace_back(std::move(responses[index]), responders[index]);
                hasWork_.notify_all();
            } else {
                responders[index](std::move(responses[index]));
            }
        }
    }
}

void Site::makeSlowResponses(const std::stop_token& stop) {
    platform::lowerThreadPriority();
    for (std::unique_lock lock(mutex_);
         hasWork_.wait(lock, stop, [this] { return !slowResponses_.empty(); }) && !stop.stop_requested();) {
        const auto [response, respond] = std::move(slowResponses_.front());
        slowResponses_.pop_front();
        lock.unlock();
        try {
            respond(response.later());
        } catch (const Error&) {
            respond(refusal(Status::Unavailable));
        }
        lock.lock();
    }
}

std::vector<std::vector<bool>> qrCodeOf(const std::string& link) {
    const qrcodegen::QrCode code =
        qrcodegen::QrCode::encodeText(link.c_str(), qrcodegen::QrCode::Ecc::MEDIUM);
    std::vector<std::vector<bool>> rows(code.getSize());
    for (int index = 0; index < code.getSize() * code.getSize(); ++index) {
        rows[index / code.getSize()].push_back(
            code.getModule(index % code.getSize(), index / code.getSize()));
    }
    return rows;
}

} // namespace frisson::web
