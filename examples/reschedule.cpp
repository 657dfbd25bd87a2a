// libetmax inside a scheduler: plan the day, take in a rush order, and plan again.
#include <etmax/etmax.h>

#include <chrono>
#include <future>
#include <iomanip>
#include <iostream>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

struct Release {
    void operator()(etmax_instance *instance) const {
        etmax_instance_free(instance);
    }
    void operator()(etmax_solver *solver) const {
        etmax_solver_free(solver);
    }
    void operator()(etmax_schedule *schedule) const {
        etmax_schedule_free(schedule);
    }
};
using Shop = std::unique_ptr<etmax_instance, Release>;
using Solver = std::unique_ptr<etmax_solver, Release>;
using Plan = std::unique_ptr<etmax_schedule, Release>;

// Every call that can fail takes the error last, so one wrapper turns all failures into exceptions.
template <typename Function, typename... Arguments>
void call(Function function, Arguments... arguments) {
    etmax_error error = ETMAX_ERROR_INIT;
    if (function(arguments..., &error) != ETMAX_OK) {
        throw std::runtime_error(error.message);
    }
}

struct Order {
    const char *name;
    std::vector<int64_t> minutes; // on the saw, the lathe and the mill
    int64_t due;
};

void add(const Shop &shop, const Order &order) {
    call(etmax_instance_add_job, shop.get(), order.name, order.minutes.data(), order.minutes.size(),
         order.due, 0);
}

Shop morning_orders() {
    etmax_instance *created = nullptr;
    call(etmax_instance_create, 0U, 3U, nullptr, nullptr, &created);
    Shop shop(created);
    const std::vector<Order> orders = {
        {"frame", {45, 30, 25}, 170},   {"axle", {20, 55, 15}, 110},
        {"bracket", {35, 15, 30}, 330}, {"housing", {60, 50, 40}, 260},
        {"gear", {25, 45, 50}, 420},    {"cover", {50, 20, 20}, 290},
        {"shaft", {30, 60, 10}, 380},   {"flange", {40, 35, 35}, 150}};
    for (const Order &order : orders) {
        add(shop, order);
    }
    return shop;
}

// Runs on the solving thread. No exception may leave it.
bool show_progress(const etmax_progress *progress, void *log) noexcept {
    *static_cast<std::ostream *>(log)
        << "  best " << progress->objective << ", bound " << progress->lower_bound << '\n';
    return true;
}

// Solves in the background. This thread stands for a user who presses Stop after a while.
Plan solve(const Solver &solver, const Shop &shop, std::chrono::milliseconds patience) {
    etmax_solver_clear_cancel(solver.get()); // an earlier Stop may have come too late
    std::future<Plan> result = std::async(std::launch::async, [&] {
        etmax_schedule *plan = nullptr;
        call(etmax_solve, solver.get(), shop.get(), &plan);
        return Plan(plan);
    });
    if (result.wait_for(patience) == std::future_status::timeout) {
        etmax_solver_cancel(solver.get());
    }
    return result.get(); // a cancelled solve still gives its best plan
}

// The jobs that have started keep their places, and no other may start in the past.
void advance_to(int64_t now, const Shop &shop, const Plan &plan) {
    const size_t *sequence = etmax_schedule_sequence(plan.get());
    std::vector<int64_t> release(etmax_instance_jobs(shop.get()), now);
    size_t started = 0;
    for (; started < etmax_schedule_jobs(plan.get()); started++) {
        int64_t start = etmax_schedule_start(plan.get(), started, 0);
        if (start >= now) {
            break;
        }
        release[sequence[started]] = start;
    }
    call(etmax_instance_set_prefix, shop.get(), sequence, started);
    call(etmax_instance_set_release_times, shop.get(), release.data(), release.size());
}

// A warm start holds every job, so the new ones go behind the old plan.
void start_from(const Plan &plan, const Solver &solver, const Shop &shop) {
    const size_t *old = etmax_schedule_sequence(plan.get());
    std::vector<size_t> sequence(old, old + etmax_schedule_jobs(plan.get()));
    while (sequence.size() < etmax_instance_jobs(shop.get())) {
        sequence.push_back(sequence.size());
    }
    call(etmax_solver_set_warm_start, solver.get(), sequence.data(), sequence.size());
}

void print(const char *title, const Solver &solver, const Shop &shop, const Plan &plan) {
    std::cout << title << ": " << etmax_outcome_name(etmax_solver_outcome(solver.get()))
              << ", at most " << etmax_schedule_max_earliness(plan.get()) << " early and "
              << etmax_schedule_max_tardiness(plan.get()) << " late\n"
              << "       job start   end   due\n";
    size_t last_machine = etmax_schedule_machines(plan.get()) - 1;
    for (size_t position = 0; position < etmax_schedule_jobs(plan.get()); position++) {
        size_t job = etmax_schedule_sequence(plan.get())[position];
        std::cout << std::setw(10) << etmax_instance_name(shop.get(), job);
        for (int64_t time : {etmax_schedule_start(plan.get(), position, 0),
                             etmax_schedule_end(plan.get(), position, last_machine),
                             etmax_instance_due(shop.get(), job)}) {
            std::cout << std::setw(6) << time;
        }
        std::cout << (position < etmax_instance_prefix_length(shop.get()) ? "  started\n" : "\n");
    }
}

void run(std::chrono::milliseconds patience) {
    etmax_solver *created = nullptr;
    call(etmax_solver_create, &created);
    Solver solver(created);
    call(etmax_solver_set_progress, solver.get(), show_progress, &std::clog);

    Shop shop = morning_orders();
    Plan plan = solve(solver, shop, patience);
    print("Morning plan", solver, shop, plan);

    add(shop, {"RUSH", {15, 20, 10}, 230});
    advance_to(90, shop, plan);
    start_from(plan, solver, shop);
    plan = solve(solver, shop, patience);
    print("After a rush order at minute 90", solver, shop, plan);
}

} // namespace

int main(int argc, char **argv) {
    try {
        run(std::chrono::milliseconds(argc > 1 ? std::stol(argv[1]) : 2000));
    } catch (const std::runtime_error &error) {
        std::cerr << "etmax-reschedule: " << error.what() << '\n';
        return 1;
    } catch (const std::logic_error &) {
        std::cerr << "usage: etmax-reschedule [MILLISECONDS before a solve is cancelled]\n";
        return 2;
    }
    return 0;
}
