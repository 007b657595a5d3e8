#include "core/models/network.h"

#include <openvino/runtime/core.hpp>

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <mutex>
#include <thread>

namespace frisson {
namespace {

/// Set once the program has begun to exit, and before OpenVINO's static objects go.
std::atomic<bool> isExiting = false;

class CompiledNetwork {
public:
    CompiledNetwork(const std::string& file, std::string_view extraOutput) {
        constexpr unsigned maxStreams = 8;
        const std::shared_ptr<ov::Model> model = core_.read_model(file);
        for (const auto& operation : model->get_ordered_ops()) {
            if (extraOutput == operation->get_type_name()) {
                model->add_output(operation->output(0));
                break;
            }
        }
        // One thread for each run, and 32-bit floats even where the processor has bfloat16, so that results
        // depend on neither.
        const auto streams =
            static_cast<int>(std::clamp(std::thread::hardware_concurrency(), 1U, maxStreams));
        compiled_ =
            core_.compile_model(model, "CPU", ov::hint::inference_precision(ov::element::f32),
                                ov::num_streams(streams), ov::inference_num_threads(streams),
                                ov::hint::enable_hyper_threading(true), ov::hint::enable_cpu_pinning(false));
    }

    [[nodiscard]] std::vector<std::vector<float>> run(const std::vector<Tensor>& inputs) const {
        ov::InferRequest request = idleRequest();
        for (std::size_t index = 0; index < inputs.size(); ++index) {
            const auto setInput = [&]<class Value>(const std::vector<Value>& values) {
                ov::Tensor tensor(ov::element::from<Value>(), inputs[index].shape);
                std::copy_n(values.begin(), std::min(values.size(), tensor.get_size()), tensor.data<Value>());
                request.set_input_tensor(index, tensor);
            };
            std::visit(setInput, inputs[index].values);
        }
        // A plain infer() may put two callers on one stream, where they would take turns.
        request.start_async();
        request.wait();
        std::vector<std::vector<float>> outputs;
        for (std::size_t index = 0; index < compiled_.outputs().size(); ++index) {
            const ov::Tensor tensor = request.get_output_tensor(index);
            outputs.emplace_back(tensor.data<float>(), tensor.data<float>() + tensor.get_size());
        }
        const std::scoped_lock lock(mutex_);
        idle_.push_back(std::move(request));
        return outputs;
    }

private:
    [[nodiscard]] ov::InferRequest idleRequest() const {
        const std::scoped_lock lock(mutex_);
        if (idle_.empty()) {
            return compiled_.create_infer_request();
        }
        ov::InferRequest request = std::move(idle_.back());
        idle_.pop_back();
        return request;
    }

    ov::Core core_;
    mutable ov::CompiledModel compiled_;
    mutable std::mutex mutex_;
    mutable std::vector<ov::InferRequest> idle_;
};

/// One that a program keeps in a static variable would outlive OpenVINO's own, and is then left to the
/// system.
class OpenVinoNetwork : public Network {
public:
    OpenVinoNetwork(const std::string& file, std::string_view extraOutput)
        : network_(std::make_unique<CompiledNetwork>(file, extraOutput)) {
        std::ignore = std::atexit([] { isExiting = true; });
    }
    ~OpenVinoNetwork() override {
        if (isExiting) {
            std::ignore = network_.release();
        }
    }
    OpenVinoNetwork(const OpenVinoNetwork&) = delete;
    OpenVinoNetwork& operator=(const OpenVinoNetwork&) = delete;

    [[nodiscard]] std::vector<std::vector<float>> run(const std::vector<Tensor>& inputs) const override {
        return network_->run(inputs);
    }

private:
    std::unique_ptr<CompiledNetwork> network_;
};

} // namespace
} // namespace frisson

frisson::Network* frissonLoadNetwork(const char* file, const char* extraOutput) {
    return new frisson::OpenVinoNetwork(file, extraOutput);
}
