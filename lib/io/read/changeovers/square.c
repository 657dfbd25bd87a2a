#include "io/read/changeovers/square.h"

#include "io/read/changeovers/shape.h"
#include "io/read/table/places.h"
#include "io/text/csv_name.h"
#include "io/text/words.h"
#include "support/alloc.h"

/* The families of the header are the draft's first, in the order of their columns. */
typedef struct square {
    size_t edge;   /* the column of the earlier families */
    bool *has_row; /* for each family of the header */
} square;

static size_t find_edge(const etmax_roles *roles) {
    for (size_t i = 0; i < roles->table->width; i++) {
        if (!etmax_is_unfilled(&roles->sample->columns[i])) {
            return i;
        }
    }
    return 0;
}

/* Whether a corner such as "to \ from" puts the later families in the rows. */
static bool is_reversed(etmax_text corner) {
    etmax_text first = corner;
    etmax_word word;
    if (!etmax_take_word(&corner, &word)) {
        return false;
    }
    first.end = corner.at;
    return etmax_field_of(first) == ETMAX_FIELD_TO && etmax_field_of(corner) == ETMAX_FIELD_FROM;
}

static etmax_code check_corner(const etmax_table *table, size_t edge) {
    etmax_text corner = table->columns[edge].title;
    if (etmax_is_number(corner)) {
        return etmax_refuse(table->reading, ETMAX_REMEDY_NONE,
                            "line %zu: the table has no header; " ETMAX_SHAPES,
                            etmax_line_of_header(table));
    }
    if (is_reversed(corner)) {
        return etmax_refuse_row(table, corner,
                                "may mean that the rows hold the later family; they must hold the "
                                "earlier one, under a corner such as 'from/to'");
    }
    return ETMAX_OK;
}

/* Only the corner can state a unit: a family may be named "day". */
static etmax_code read_header(etmax_draft *draft, etmax_table *table, size_t edge) {
    for (size_t i = edge + 1; i < table->width; i++) {
        etmax_column *column = &table->columns[i];
        if (etmax_text_is_empty(column->title)) {
            continue;
        }
        int32_t next = draft->families.count;
        int32_t family = etmax_add_csv_name(&draft->families, column->title, column->quoted);
        if (family == ETMAX_NO_NAME) {
            return etmax_fail_memory(table->reading->error);
        }
        if (family != next) {
            return etmax_refuse_row(table, column->title, "heads two columns; " ETMAX_SHAPES);
        }
        column->heading.unit = table->columns[edge].heading.unit;
        column->heading.clock = table->columns[edge].heading.clock;
        etmax_give_role(&draft->roles, i, ETMAX_COLUMN_MACHINE);
    }
    return ETMAX_OK;
}

/* A blank cell or a dash leaves its pair unlisted, and so does an x on the diagonal. */
static bool is_unlisted(etmax_text cell, etmax_pair pair) {
    return etmax_is_void(cell) || (pair.from == pair.to && etmax_is_cross(cell));
}

static etmax_code read_row(etmax_draft *draft, const etmax_record *record, void *context) {
    square *state = context;
    const etmax_roles *roles = &draft->roles;
    etmax_pair pair = {.machine = ETMAX_ALL_MACHINES};
    etmax_code code = etmax_draft_family(draft, record, state->edge, &pair.from);
    if (!code && (size_t)pair.from < roles->machine_count) {
        state->has_row[pair.from] = true;
    }
    for (size_t i = state->edge + 1; !code && i < etmax_kept_cells(record); i++) {
        etmax_text cell = record->cells[i].text;
        if (roles->columns[i].role == ETMAX_COLUMN_MACHINE) {
            code = is_unlisted(cell, pair) ? ETMAX_OK : etmax_draft_time(draft, pair, record, i);
            pair.to++;
        } else if (!etmax_text_is_empty(cell)) {
            code = etmax_fail_cell(roles->table, record, i, ETMAX_ERROR_FORMAT,
                                   "has no family above it");
        }
    }
    return code;
}

/* This tells a square from a list that lacks its header, and from a square without its edges. */
static etmax_code check_edges(const etmax_roles *roles, const square *state) {
    for (size_t family = 0; family < roles->machine_count; family++) {
        if (!state->has_row[family]) {
            return etmax_refuse_row(roles->table,
                                    roles->table->columns[roles->machines[family]].title,
                                    "heads a column but no row; " ETMAX_SHAPES);
        }
    }
    return ETMAX_OK;
}

etmax_code etmax_read_square(etmax_draft *draft, etmax_table *table) {
    square state = {find_edge(&draft->roles), etmax_alloc_zeroed(table->width, sizeof(bool))};
    etmax_code code =
        state.has_row ? check_corner(table, state.edge) : etmax_fail_memory(table->reading->error);
    code = code ? code : read_header(draft, table, state.edge);
    code = code ? code : etmax_draft_rows(draft, read_row, &state);
    code = code ? code : check_edges(&draft->roles, &state);
    free(state.has_row);
    return code;
}
