/* One machine, and the proportional shops that reduce to it, as an oracle for the walk. */
#include "bnb/methods.h"
#include "bnb/single/line.h"
#include "model/sequence.h"
#include "model/two_machines.h"
#include "support/alloc.h"

typedef struct asker {
    etmax_line_question question;
    int32_t *sequence; /* begins with the fixed prefix */
} asker;

bool etmax_single_applies(const etmax_instance *instance) {
    return instance->machines == 1 ? !instance->extent.latest_release
                                   : etmax_classify_shop(instance) != ETMAX_SHOP_GENERAL;
}

static void close_asker(void *state) {
    asker *own = state;
    free(own->question.block_start);
    free(own->question.cuts);
    free(own->sequence);
    free(own);
}

static void *open_asker(void *shared, etmax_worker *worker) {
    const etmax_line *line = shared;
    size_t count = (size_t)line->count;
    asker *own = etmax_alloc(1, sizeof *own);
    if (!own) {
        return NULL;
    }
    own->question = (etmax_line_question){
        .line = line,
        .worker = worker,
        .block_start = etmax_alloc(count, sizeof(int32_t)),
        .cuts = etmax_alloc(worker->instance->waiting ? count : 0, sizeof(etmax_line_cut)),
    };
    own->sequence = etmax_sequence_with_prefix(worker->instance, NULL);
    if (!own->question.block_start || !own->question.cuts || !own->sequence) {
        close_asker(own);
        return NULL;
    }
    return own;
}

/* The highest rank leads the last block, and each block starts just above the previous leader. */
static void lay_out_blocks(const etmax_line_question *question, int32_t *jobs) {
    const etmax_line_job *ranked = question->line->ranked;
    for (int32_t leader = question->line->count - 1; leader >= 0;) {
        int32_t start = question->block_start[leader];
        jobs[start] = ranked[leader].job;
        for (int32_t rank = start; rank < leader; rank++) {
            jobs[rank + 1] = ranked[rank].job;
        }
        leader = start - 1;
    }
}

static etmax_answer ask(void *state, etmax_point limits, uint64_t budget) {
    (void)budget; /* every question is decided in polynomial time */
    asker *own = state;
    etmax_line_question *question = &own->question;
    const etmax_instance *instance = question->worker->instance;
    question->limits = limits;
    etmax_point incurred = etmax_run_prefix(instance, limits.earliness, question->free_at);
    if (!etmax_spend(question->worker, instance->prefix_length)) {
        return ETMAX_UNDECIDED;
    }
    if (incurred.earliness > limits.earliness || incurred.tardiness > limits.tardiness) {
        return ETMAX_REFUTED;
    }
    etmax_answer answer = instance->waiting ? etmax_line_ask_with_waiting(question)
                                            : etmax_line_ask_without_waiting(question);
    if (answer == ETMAX_FOUND) {
        lay_out_blocks(question, own->sequence + instance->prefix_length);
        etmax_offer(question->worker, own->sequence);
    }
    return answer;
}

void etmax_single_solve(etmax_worker *worker) {
    etmax_line line;
    if (etmax_line_build(&line, worker->instance)) {
        etmax_oracle oracle = {
            .shared = &line, .open = open_asker, .close = close_asker, .ask = ask};
        etmax_walk(worker, &oracle);
    } else {
        etmax_give_up(worker);
    }
    free(line.ranked);
}
