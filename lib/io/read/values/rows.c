#include "io/read/values/rows.h"

#include "io/read/table/places.h"
#include "io/read/values/row_shape.h"
#include "io/text/csv_name.h"
#include "io/text/words.h"

typedef enum row_kind {
    FILLER,         /* blank, a ruling, or a comment without times */
    REMARK,         /* no job, but worth a note */
    COMMENT_OR_JOB, /* as in "#101,4,5" */
    JOB_OR_SUMMARY
} row_kind;

static bool has_times(const etmax_roles *roles, const etmax_record *record) {
    for (size_t i = 0; i < etmax_kept_cells(record); i++) {
        if (etmax_is_required(roles, i) && etmax_starts_numeric(record->cells[i].text)) {
            return true;
        }
    }
    return false;
}

static bool has_due_heading(const etmax_record *record) {
    for (size_t i = 0; i < etmax_kept_cells(record); i++) {
        if (etmax_classify_heading(record->cells[i].text).kind == ETMAX_HEADING_DUE) {
            return true;
        }
    }
    return false;
}

/* For a row without times: a section's title or a footnote, rather than a job left unfilled. */
static bool is_remark(const etmax_roles *roles, const etmax_record *record, bool after_gap) {
    const etmax_grid *grid = &roles->table->grid;
    etmax_text label = record->label.text;
    bool prose = after_gap || label.end[-1] == ':' || *label.at == '(' || *label.at == '*';
    etmax_word word;
    for (size_t words = 1; !prose && etmax_take_word(&label, &word); words += word.number < 0) {
        prose = words >= 3 && word.number < 0;
    }
    size_t in_use = 0;
    for (size_t i = 0; i < etmax_kept_cells(record); i++) {
        in_use += roles->columns[i].role != ETMAX_COLUMN_IGNORED &&
                  !etmax_text_is_empty(record->cells[i].text);
    }
    if (grid->transposed &&
        etmax_classify_heading(record->label.text).kind == ETMAX_HEADING_OTHER) {
        return true; /* a column of notes */
    }
    /* Spaces split a sentence into cells; but a second header may order its columns differently. */
    bool split = etmax_is_aligned(grid->delimiter) && !has_due_heading(record);
    return in_use == 0 || (prose && (in_use == 1 || split));
}

static row_kind kind_of(const etmax_roles *roles, const etmax_record *record, bool after_gap) {
    if (record->filled == 0) {
        return FILLER;
    }
    etmax_text label = record->label.text;
    bool comment = etmax_starts_comment(record->label) && !roles->table->grid.transposed;
    if (!has_times(roles, record)) {
        if (comment || etmax_is_ruling(label)) {
            return FILLER;
        }
        bool remark = is_remark(roles, record, after_gap) ||
                      etmax_repeats_header(roles->table, record) ||
                      (etmax_summary_of(label) >= ETMAX_SUMMARY_TOTAL && !etmax_is_guarded(label));
        return remark ? REMARK : JOB_OR_SUMMARY;
    }
    if (comment && !roles->sample->hashes_in_names) {
        bool attached = *label.at == '#' && etmax_text_length(label) > 1 && label.at[1] != ' ';
        return attached ? COMMENT_OR_JOB : REMARK;
    }
    return JOB_OR_SUMMARY;
}

etmax_code etmax_filter_row(etmax_row_filter *filter, const etmax_record *record,
                            const etmax_jobs_above *above, bool *is_job) {
    const etmax_roles *roles = filter->roles;
    row_kind kind = kind_of(roles, record, filter->after_gap);
    bool is_summary = false;
    etmax_code code = ETMAX_OK;
    if (kind == COMMENT_OR_JOB) {
        code = etmax_refuse_row(roles->table, record->label.text,
                                "could start a comment or be a job's cell; put a space after the # "
                                "to leave the line out, or quotes around the name to keep it");
    } else if (kind == JOB_OR_SUMMARY) {
        code = etmax_detect_summary(&filter->totals, roles, record, above, &is_summary);
    }
    if (kind == REMARK || is_summary) {
        etmax_skip_row(filter->skipped, record->label.text);
    }
    *is_job = kind == JOB_OR_SUMMARY && !is_summary;
    filter->after_gap = !*is_job;
    return code || !*is_job ? code : etmax_check_row_shape(roles, record);
}
