<abi-corpus version='2.1' architecture='elf-amd-x86_64' soname='libetmax.so.1'>
  <elf-function-symbols>
    <elf-symbol name='etmax_calendar_create' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_calendar_free' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_calendar_moment' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_calendar_working_time' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_compute_bound' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_cost_to_text' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_evaluate' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_front_free' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_front_is_abridged' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_front_is_complete' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_front_max_earliness' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_front_max_tardiness' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_front_points' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_front_schedule' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_generate' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_add_job' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_changeover' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_copy' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_create' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_deadline' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_decimals' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_due' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_due_from' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_earliness_weight' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_early_weight' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_family' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_find_job' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_forget_unused_families' version='ETMAX_1.2' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_free' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_jobs' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_late_weight' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_machine_name' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_machines' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_moment' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_name' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_prefix_job' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_prefix_length' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_present_family' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_ready_time' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_release_time' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_remove_job' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_calendar' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_changeover' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_common_changeover' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_common_due' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_deadline' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_decimals' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_due_dates' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_due_window' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_family' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_job_times' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_job_weights' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_machine_names' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_names' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_prefix' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_present_family' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_ready_times' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_release_time' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_release_times' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_waiting' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_weight_decimals' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_set_weights' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_tardiness_weight' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_time' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_unit' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_waiting' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_instance_weight_decimals' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_moment_from_text' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_moment_to_text' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_outcome_name' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_polish' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_read_changeovers_file' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_read_changeovers_memory' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_read_file' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_read_memory' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_read_stream' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_read_time' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_reader_create' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_reader_found_table' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_reader_free' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_reader_note' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_reader_note_remedy' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_reader_remedy' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_reader_set_calendar' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_reader_set_columns' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_reader_set_date_order' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_reader_set_decimal_mark' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_reader_set_index' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_reader_set_layout' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_reader_set_min_decimals' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_reader_set_skip_due' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_reader_set_unit' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_rule_name' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_run_heuristic' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_schedule_deadlines_met' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_schedule_end' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_schedule_free' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_schedule_jobs' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_schedule_machines' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_schedule_makespan' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_schedule_max_earliness' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_schedule_max_tardiness' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_schedule_objective' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_schedule_sequence' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_schedule_start' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_schedule_total_earliness' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_schedule_total_tardiness' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_schedule_waiting' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solve' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solve_front' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_best_so_far' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_cancel' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_clear_cancel' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_conflict' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_create' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_free' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_lower_bound' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_nodes' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_outcome' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_polish_seconds' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_prunings' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_seconds' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_set_algorithm' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_set_gap_limit' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_set_memory_limit' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_set_node_limit' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_set_partial_warm_start' version='ETMAX_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_set_progress' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_set_threads' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_set_time_limit' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_solver_set_warm_start' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_time_from_text' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_time_to_text' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_version' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_write_file' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_write_memory' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='etmax_write_stream' version='ETMAX_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <abi-instr address-size='64' path='../lib/bnb/polish.c' language='LANG_C11'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='4096' id='9b924fd5'>
      <subrange length='512' type-id='f0981eeb' id='c11630dd'/>
    </array-type-def>
    <type-decl name='double' size-in-bits='64' id='a0eb0f08'/>
    <enum-decl name='etmax_code' id='5187fd23'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='ETMAX_OK' value='0'/>
      <enumerator name='ETMAX_ERROR_ARGUMENT' value='1'/>
      <enumerator name='ETMAX_ERROR_OVERFLOW' value='2'/>
      <enumerator name='ETMAX_ERROR_MEMORY' value='3'/>
      <enumerator name='ETMAX_ERROR_FORMAT' value='4'/>
      <enumerator name='ETMAX_ERROR_IO' value='5'/>
      <enumerator name='ETMAX_ERROR_UNSUPPORTED' value='6'/>
      <enumerator name='ETMAX_ERROR_INTERNAL' value='7'/>
    </enum-decl>
    <enum-decl name='etmax_keep' id='32a61da3'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='ETMAX_KEEP_OBJECTIVE' value='0'/>
      <enumerator name='ETMAX_KEEP_MAXIMA' value='1'/>
    </enum-decl>
    <class-decl name='etmax_error' size-in-bits='4224' is-struct='yes' visibility='default' id='04a6f067'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='code' type-id='b31f86c7' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='message' type-id='9b924fd5' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='etmax_code' type-id='5187fd23' id='b31f86c7'/>
    <typedef-decl name='etmax_error' type-id='04a6f067' id='3c6584ec'/>
    <typedef-decl name='etmax_instance' type-id='db64aca4' id='89fac435'/>
    <typedef-decl name='etmax_keep' type-id='32a61da3' id='5c0ce0ef'/>
    <typedef-decl name='etmax_schedule' type-id='5baad6f6' id='2de8a08f'/>
    <typedef-decl name='etmax_solver' type-id='b84ba718' id='7895dbc5'/>
    <typedef-decl name='size_t' type-id='f0981eeb' id='b59d7dce'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='9cac1fee'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eeb'/>
    <qualified-type-def type-id='89fac435' const='yes' id='e9798e25'/>
    <pointer-type-def type-id='e9798e25' size-in-bits='64' id='995aa19d'/>
    <qualified-type-def type-id='2de8a08f' const='yes' id='431aebbf'/>
    <pointer-type-def type-id='431aebbf' size-in-bits='64' id='3860db8f'/>
    <qualified-type-def type-id='7895dbc5' const='yes' id='12bc4095'/>
    <pointer-type-def type-id='12bc4095' size-in-bits='64' id='3d59ecad'/>
    <pointer-type-def type-id='3c6584ec' size-in-bits='64' id='113d3fff'/>
    <pointer-type-def type-id='2de8a08f' size-in-bits='64' id='9a384f9c'/>
    <pointer-type-def type-id='9a384f9c' size-in-bits='64' id='7ca57b82'/>
    <pointer-type-def type-id='7895dbc5' size-in-bits='64' id='5b92b5fe'/>
    <function-decl name='etmax_polish' mangled-name='etmax_polish' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_polish@@ETMAX_1.1'>
      <parameter type-id='5b92b5fe'/>
      <parameter type-id='995aa19d'/>
      <parameter type-id='3860db8f'/>
      <parameter type-id='5c0ce0ef'/>
      <parameter type-id='7ca57b82'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_solver_polish_seconds' mangled-name='etmax_solver_polish_seconds' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_polish_seconds@@ETMAX_1.1'>
      <parameter type-id='3d59ecad'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <class-decl name='etmax_solver' is-struct='yes' visibility='default' is-declaration-only='yes' id='b84ba718'/>
    <class-decl name='etmax_instance' is-struct='yes' visibility='default' is-declaration-only='yes' id='db64aca4'/>
    <class-decl name='etmax_schedule' is-struct='yes' visibility='default' is-declaration-only='yes' id='5baad6f6'/>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/bnb/solve.c' language='LANG_C11'>
    <typedef-decl name='etmax_front' type-id='4c497a5e' id='524c831d'/>
    <pointer-type-def type-id='524c831d' size-in-bits='64' id='b05f7154'/>
    <pointer-type-def type-id='b05f7154' size-in-bits='64' id='243fa95a'/>
    <function-decl name='etmax_solve' mangled-name='etmax_solve' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solve@@ETMAX_1.0'>
      <parameter type-id='5b92b5fe'/>
      <parameter type-id='995aa19d'/>
      <parameter type-id='7ca57b82'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_solve_front' mangled-name='etmax_solve_front' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solve_front@@ETMAX_1.0'>
      <parameter type-id='5b92b5fe'/>
      <parameter type-id='995aa19d'/>
      <parameter type-id='243fa95a'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <class-decl name='etmax_front' is-struct='yes' visibility='default' is-declaration-only='yes' id='4c497a5e'/>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/bnb/solver.c' language='LANG_C11'>
    <type-decl name='bool' size-in-bits='8' id='c894953d'/>
    <enum-decl name='etmax_algorithm' id='d2b99acb'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='ETMAX_ALGORITHM_AUTO' value='0'/>
      <enumerator name='ETMAX_ALGORITHM_PAPER' value='1'/>
    </enum-decl>
    <enum-decl name='etmax_outcome' id='9072c81a'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='ETMAX_OUTCOME_NONE' value='0'/>
      <enumerator name='ETMAX_OUTCOME_OPTIMAL' value='1'/>
      <enumerator name='ETMAX_OUTCOME_TIME_LIMIT' value='2'/>
      <enumerator name='ETMAX_OUTCOME_NODE_LIMIT' value='3'/>
      <enumerator name='ETMAX_OUTCOME_GAP_LIMIT' value='4'/>
      <enumerator name='ETMAX_OUTCOME_CANCELLED' value='5'/>
      <enumerator name='ETMAX_OUTCOME_INFEASIBLE' value='6'/>
      <enumerator name='ETMAX_OUTCOME_MEMORY_LIMIT' value='7'/>
    </enum-decl>
    <type-decl name='long int' size-in-bits='64' id='95e97e5e'/>
    <class-decl name='etmax_progress' size-in-bits='320' is-struct='yes' visibility='default' id='1f7818e8'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='objective' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='lower_bound' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='nodes' type-id='9c313c2d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='seconds' type-id='a0eb0f08' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='__int64_t' type-id='95e97e5e' id='0c9942d2'/>
    <typedef-decl name='__uint64_t' type-id='f0981eeb' id='8910171f'/>
    <typedef-decl name='etmax_algorithm' type-id='d2b99acb' id='b1d44f67'/>
    <typedef-decl name='etmax_outcome' type-id='9072c81a' id='5678fe7e'/>
    <typedef-decl name='etmax_progress' type-id='1f7818e8' id='9384afd5'/>
    <typedef-decl name='etmax_progress_callback' type-id='36966f14' id='39b40881'/>
    <typedef-decl name='int64_t' type-id='0c9942d2' id='9da381c4'/>
    <typedef-decl name='uint64_t' type-id='8910171f' id='9c313c2d'/>
    <pointer-type-def type-id='bde2a6aa' size-in-bits='64' id='36966f14'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <qualified-type-def type-id='9384afd5' const='yes' id='6b912925'/>
    <pointer-type-def type-id='6b912925' size-in-bits='64' id='6483a29d'/>
    <qualified-type-def type-id='b59d7dce' const='yes' id='d0fa5dde'/>
    <pointer-type-def type-id='d0fa5dde' size-in-bits='64' id='ee21e71c'/>
    <pointer-type-def type-id='5b92b5fe' size-in-bits='64' id='fbf43cbc'/>
    <pointer-type-def type-id='b59d7dce' size-in-bits='64' id='78c01427'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <type-decl name='void' id='48b5725f'/>
    <function-decl name='etmax_solver_create' mangled-name='etmax_solver_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_create@@ETMAX_1.0'>
      <parameter type-id='fbf43cbc'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_solver_free' mangled-name='etmax_solver_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_free@@ETMAX_1.0'>
      <parameter type-id='5b92b5fe'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='etmax_solver_set_algorithm' mangled-name='etmax_solver_set_algorithm' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_set_algorithm@@ETMAX_1.0'>
      <parameter type-id='5b92b5fe'/>
      <parameter type-id='b1d44f67'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_solver_set_time_limit' mangled-name='etmax_solver_set_time_limit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_set_time_limit@@ETMAX_1.0'>
      <parameter type-id='5b92b5fe'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_solver_set_node_limit' mangled-name='etmax_solver_set_node_limit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_set_node_limit@@ETMAX_1.0'>
      <parameter type-id='5b92b5fe'/>
      <parameter type-id='9c313c2d'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_solver_set_gap_limit' mangled-name='etmax_solver_set_gap_limit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_set_gap_limit@@ETMAX_1.0'>
      <parameter type-id='5b92b5fe'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_solver_set_memory_limit' mangled-name='etmax_solver_set_memory_limit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_set_memory_limit@@ETMAX_1.0'>
      <parameter type-id='5b92b5fe'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_solver_set_threads' mangled-name='etmax_solver_set_threads' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_set_threads@@ETMAX_1.0'>
      <parameter type-id='5b92b5fe'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_solver_set_progress' mangled-name='etmax_solver_set_progress' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_set_progress@@ETMAX_1.0'>
      <parameter type-id='5b92b5fe'/>
      <parameter type-id='39b40881'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_solver_cancel' mangled-name='etmax_solver_cancel' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_cancel@@ETMAX_1.0'>
      <parameter type-id='5b92b5fe'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='etmax_solver_clear_cancel' mangled-name='etmax_solver_clear_cancel' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_clear_cancel@@ETMAX_1.0'>
      <parameter type-id='5b92b5fe'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='etmax_solver_outcome' mangled-name='etmax_solver_outcome' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_outcome@@ETMAX_1.0'>
      <parameter type-id='3d59ecad'/>
      <return type-id='5678fe7e'/>
    </function-decl>
    <function-decl name='etmax_outcome_name' mangled-name='etmax_outcome_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_outcome_name@@ETMAX_1.0'>
      <parameter type-id='5678fe7e'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='etmax_solver_lower_bound' mangled-name='etmax_solver_lower_bound' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_lower_bound@@ETMAX_1.0'>
      <parameter type-id='3d59ecad'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_solver_conflict' mangled-name='etmax_solver_conflict' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_conflict@@ETMAX_1.1'>
      <parameter type-id='3d59ecad'/>
      <parameter type-id='78c01427'/>
      <return type-id='ee21e71c'/>
    </function-decl>
    <function-decl name='etmax_solver_nodes' mangled-name='etmax_solver_nodes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_nodes@@ETMAX_1.0'>
      <parameter type-id='3d59ecad'/>
      <return type-id='9c313c2d'/>
    </function-decl>
    <function-decl name='etmax_solver_seconds' mangled-name='etmax_solver_seconds' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_seconds@@ETMAX_1.0'>
      <parameter type-id='3d59ecad'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='etmax_rule_name' mangled-name='etmax_rule_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_rule_name@@ETMAX_1.0'>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='etmax_solver_prunings' mangled-name='etmax_solver_prunings' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_prunings@@ETMAX_1.0'>
      <parameter type-id='3d59ecad'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9c313c2d'/>
    </function-decl>
    <function-type size-in-bits='64' id='bde2a6aa'>
      <parameter type-id='6483a29d'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='c894953d'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/bnb/start.c' language='LANG_C11'>
    <function-decl name='etmax_solver_set_warm_start' mangled-name='etmax_solver_set_warm_start' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_set_warm_start@@ETMAX_1.0'>
      <parameter type-id='5b92b5fe'/>
      <parameter type-id='ee21e71c'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_solver_set_partial_warm_start' mangled-name='etmax_solver_set_partial_warm_start' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_set_partial_warm_start@@ETMAX_1.1'>
      <parameter type-id='5b92b5fe'/>
      <parameter type-id='995aa19d'/>
      <parameter type-id='ee21e71c'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/bnb/subsolve.c' language='LANG_C11'>
    <function-decl name='etmax_solver_best_so_far' mangled-name='etmax_solver_best_so_far' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_solver_best_so_far@@ETMAX_1.1'>
      <parameter type-id='3d59ecad'/>
      <parameter type-id='7ca57b82'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/bounds/compute.c' language='LANG_C11'>
    <enum-decl name='etmax_bound' id='f1a2f656'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='ETMAX_BOUND_OBJECTIVE' value='0'/>
      <enumerator name='ETMAX_BOUND_MST2_TARDINESS' value='1'/>
      <enumerator name='ETMAX_BOUND_EDD_TARDINESS' value='2'/>
      <enumerator name='ETMAX_BOUND_JOHNSON_TARDINESS' value='3'/>
      <enumerator name='ETMAX_BOUND_JOHNSON_EARLINESS' value='4'/>
      <enumerator name='ETMAX_BOUND_MST_EARLINESS' value='5'/>
    </enum-decl>
    <typedef-decl name='etmax_bound' type-id='f1a2f656' id='79b4570a'/>
    <pointer-type-def type-id='9da381c4' size-in-bits='64' id='cb785ebf'/>
    <function-decl name='etmax_compute_bound' mangled-name='etmax_compute_bound' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_compute_bound@@ETMAX_1.0'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='79b4570a'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/heuristics/run.c' language='LANG_C11'>
    <enum-decl name='etmax_heuristic' id='56b9797e'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='ETMAX_HEURISTIC_EDD' value='0'/>
      <enumerator name='ETMAX_HEURISTIC_MST' value='1'/>
      <enumerator name='ETMAX_HEURISTIC_MST2' value='2'/>
      <enumerator name='ETMAX_HEURISTIC_JOHNSON' value='3'/>
      <enumerator name='ETMAX_HEURISTIC_REVERSE_JOHNSON' value='4'/>
      <enumerator name='ETMAX_HEURISTIC_H1' value='5'/>
      <enumerator name='ETMAX_HEURISTIC_H2' value='6'/>
      <enumerator name='ETMAX_HEURISTIC_PROPORTIONAL_TARDINESS' value='7'/>
      <enumerator name='ETMAX_HEURISTIC_PROPORTIONAL_EARLINESS' value='8'/>
    </enum-decl>
    <typedef-decl name='etmax_heuristic' type-id='56b9797e' id='348e2c8a'/>
    <function-decl name='etmax_run_heuristic' mangled-name='etmax_run_heuristic' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_run_heuristic@@ETMAX_1.0'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='348e2c8a'/>
      <parameter type-id='7ca57b82'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/io/dates/create_calendar.c' language='LANG_C11'>
    <typedef-decl name='etmax_calendar' type-id='af34c6c5' id='8306a6ac'/>
    <pointer-type-def type-id='8306a6ac' size-in-bits='64' id='4e74dc45'/>
    <pointer-type-def type-id='4e74dc45' size-in-bits='64' id='f0f702bd'/>
    <function-decl name='etmax_calendar_create' mangled-name='etmax_calendar_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_calendar_create@@ETMAX_1.1'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='f0f702bd'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <class-decl name='etmax_calendar' is-struct='yes' visibility='default' is-declaration-only='yes' id='af34c6c5'/>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/io/dates/date.c' language='LANG_C11'>
    <function-decl name='etmax_moment_from_text' mangled-name='etmax_moment_from_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_moment_from_text@@ETMAX_1.1'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/io/dates/print.c' language='LANG_C11'>
    <pointer-type-def type-id='a84c031d' size-in-bits='64' id='26a90f95'/>
    <function-decl name='etmax_moment_to_text' mangled-name='etmax_moment_to_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_moment_to_text@@ETMAX_1.1'>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <return type-id='80f4b756'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/io/read/added_time.c' language='LANG_C11'>
    <enum-decl name='etmax_column_role' id='75f790dd'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='ETMAX_COLUMN_JOB' value='0'/>
      <enumerator name='ETMAX_COLUMN_MACHINE' value='1'/>
      <enumerator name='ETMAX_COLUMN_DUE' value='2'/>
      <enumerator name='ETMAX_COLUMN_RELEASE' value='3'/>
      <enumerator name='ETMAX_COLUMN_IGNORED' value='4'/>
      <enumerator name='ETMAX_COLUMN_DUE_FROM' value='5'/>
      <enumerator name='ETMAX_COLUMN_WEIGHT' value='6'/>
      <enumerator name='ETMAX_COLUMN_EARLY_WEIGHT' value='7'/>
      <enumerator name='ETMAX_COLUMN_LATE_WEIGHT' value='8'/>
      <enumerator name='ETMAX_COLUMN_DEADLINE' value='9'/>
      <enumerator name='ETMAX_COLUMN_FAMILY' value='10'/>
      <enumerator name='ETMAX_COLUMN_QUANTITY' value='11'/>
      <enumerator name='ETMAX_COLUMN_SETUP' value='12'/>
      <enumerator name='ETMAX_COLUMN_STAGE' value='13'/>
      <enumerator name='ETMAX_COLUMN_STEP' value='14'/>
    </enum-decl>
    <typedef-decl name='etmax_column_role' type-id='75f790dd' id='e41fd699'/>
    <typedef-decl name='etmax_reader' type-id='cb7bdd58' id='ae9bc4c5'/>
    <pointer-type-def type-id='89fac435' size-in-bits='64' id='03ffea02'/>
    <pointer-type-def type-id='ae9bc4c5' size-in-bits='64' id='5044eafe'/>
    <function-decl name='etmax_read_time' mangled-name='etmax_read_time' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_read_time@@ETMAX_1.1'>
      <parameter type-id='5044eafe'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='e41fd699'/>
      <parameter type-id='03ffea02'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <class-decl name='etmax_reader' is-struct='yes' visibility='default' is-declaration-only='yes' id='cb7bdd58'/>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/io/read/read.c' language='LANG_C11'>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='8' id='89feb1ec'>
      <subrange length='1' type-id='f0981eeb' id='52f813b4'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='160' id='664ac0b7'>
      <subrange length='20' type-id='f0981eeb' id='fdca39cf'/>
    </array-type-def>
    <type-decl name='int' size-in-bits='32' id='95e97e5f'/>
    <type-decl name='signed char' size-in-bits='8' id='28577a57'/>
    <class-decl name='_IO_FILE' size-in-bits='1728' is-struct='yes' visibility='default' id='ec1ed955'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='_flags' type-id='95e97e5f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='_IO_read_ptr' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='_IO_read_end' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='_IO_read_base' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='_IO_write_base' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='_IO_write_ptr' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='_IO_write_end' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='_IO_buf_base' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='_IO_buf_end' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='_IO_save_base' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='_IO_backup_base' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='_IO_save_end' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='768'>
        <var-decl name='_markers' type-id='e4c6fa61' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='832'>
        <var-decl name='_chain' type-id='dca988a5' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='896'>
        <var-decl name='_fileno' type-id='95e97e5f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='928'>
        <var-decl name='_flags2' type-id='95e97e5f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='960'>
        <var-decl name='_old_offset' type-id='79989e9c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1024'>
        <var-decl name='_cur_column' type-id='f0981eec' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1040'>
        <var-decl name='_vtable_offset' type-id='28577a57' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1048'>
        <var-decl name='_shortbuf' type-id='89feb1ec' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1088'>
        <var-decl name='_lock' type-id='cecf4ea7' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1152'>
        <var-decl name='_offset' type-id='724e4de6' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1216'>
        <var-decl name='_codecvt' type-id='570f8c59' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1280'>
        <var-decl name='_wide_data' type-id='c65a1f29' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1344'>
        <var-decl name='_freeres_list' type-id='dca988a5' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1408'>
        <var-decl name='_freeres_buf' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1472'>
        <var-decl name='__pad5' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1536'>
        <var-decl name='_mode' type-id='95e97e5f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1568'>
        <var-decl name='_unused2' type-id='664ac0b7' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='FILE' type-id='ec1ed955' id='aa12d1ba'/>
    <typedef-decl name='_IO_lock_t' type-id='48b5725f' id='bb4788fa'/>
    <typedef-decl name='__off64_t' type-id='95e97e5e' id='724e4de6'/>
    <typedef-decl name='__off_t' type-id='95e97e5e' id='79989e9c'/>
    <type-decl name='unsigned short int' size-in-bits='16' id='f0981eec'/>
    <pointer-type-def type-id='aa12d1ba' size-in-bits='64' id='822cd80b'/>
    <pointer-type-def type-id='ec1ed955' size-in-bits='64' id='dca988a5'/>
    <pointer-type-def type-id='a4036571' size-in-bits='64' id='570f8c59'/>
    <pointer-type-def type-id='bb4788fa' size-in-bits='64' id='cecf4ea7'/>
    <pointer-type-def type-id='010ae0b9' size-in-bits='64' id='e4c6fa61'/>
    <pointer-type-def type-id='79bd3751' size-in-bits='64' id='c65a1f29'/>
    <pointer-type-def type-id='03ffea02' size-in-bits='64' id='73dd9cf8'/>
    <class-decl name='_IO_codecvt' is-struct='yes' visibility='default' is-declaration-only='yes' id='a4036571'/>
    <class-decl name='_IO_marker' is-struct='yes' visibility='default' is-declaration-only='yes' id='010ae0b9'/>
    <class-decl name='_IO_wide_data' is-struct='yes' visibility='default' is-declaration-only='yes' id='79bd3751'/>
    <class-decl name='etmax_instance' is-struct='yes' visibility='default' is-declaration-only='yes' id='db64aca5'/>
    <function-decl name='etmax_read_memory' mangled-name='etmax_read_memory' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_read_memory@@ETMAX_1.0'>
      <parameter type-id='5044eafe'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='73dd9cf8'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_read_changeovers_memory' mangled-name='etmax_read_changeovers_memory' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_read_changeovers_memory@@ETMAX_1.1'>
      <parameter type-id='5044eafe'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='03ffea02'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_read_stream' mangled-name='etmax_read_stream' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_read_stream@@ETMAX_1.0'>
      <parameter type-id='5044eafe'/>
      <parameter type-id='822cd80b'/>
      <parameter type-id='73dd9cf8'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_read_file' mangled-name='etmax_read_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_read_file@@ETMAX_1.0'>
      <parameter type-id='5044eafe'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='73dd9cf8'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_read_changeovers_file' mangled-name='etmax_read_changeovers_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_read_changeovers_file@@ETMAX_1.1'>
      <parameter type-id='5044eafe'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='03ffea02'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/io/read/reader.c' language='LANG_C11'>
    <enum-decl name='etmax_date_order' id='92688501'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='ETMAX_DATE_ORDER_AUTO' value='0'/>
      <enumerator name='ETMAX_DATE_ORDER_DMY' value='1'/>
      <enumerator name='ETMAX_DATE_ORDER_MDY' value='2'/>
    </enum-decl>
    <enum-decl name='etmax_layout' id='fab41b88'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='ETMAX_LAYOUT_AUTO' value='0'/>
      <enumerator name='ETMAX_LAYOUT_TABLE' value='1'/>
      <enumerator name='ETMAX_LAYOUT_TRANSPOSED' value='2'/>
      <enumerator name='ETMAX_LAYOUT_VALLADA' value='3'/>
      <enumerator name='ETMAX_LAYOUT_TAILLARD' value='4'/>
      <enumerator name='ETMAX_LAYOUT_DD_TAILLARD' value='5'/>
    </enum-decl>
    <enum-decl name='etmax_remedy' id='97957db6'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='ETMAX_REMEDY_NONE' value='0'/>
      <enumerator name='ETMAX_REMEDY_LAYOUT' value='1'/>
      <enumerator name='ETMAX_REMEDY_COLUMNS' value='2'/>
      <enumerator name='ETMAX_REMEDY_DECIMAL_MARK' value='3'/>
      <enumerator name='ETMAX_REMEDY_SKIP_DUE' value='4'/>
      <enumerator name='ETMAX_REMEDY_WEIGHT_COLUMN' value='5'/>
      <enumerator name='ETMAX_REMEDY_FAMILY_COLUMN' value='6'/>
      <enumerator name='ETMAX_REMEDY_DEADLINE_COLUMN' value='7'/>
      <enumerator name='ETMAX_REMEDY_QUANTITY_COLUMN' value='8'/>
      <enumerator name='ETMAX_REMEDY_SETUP_COLUMNS' value='9'/>
      <enumerator name='ETMAX_REMEDY_STEP_COLUMN' value='10'/>
      <enumerator name='ETMAX_REMEDY_CALENDAR' value='11'/>
      <enumerator name='ETMAX_REMEDY_DATE_ORDER' value='12'/>
      <enumerator name='ETMAX_REMEDY_UNIT' value='13'/>
      <enumerator name='ETMAX_REMEDY_ENCODING' value='14'/>
    </enum-decl>
    <enum-decl name='etmax_unit' id='87f3ebc8'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='ETMAX_UNIT_NONE' value='0'/>
      <enumerator name='ETMAX_UNIT_SECONDS' value='1'/>
      <enumerator name='ETMAX_UNIT_MINUTES' value='2'/>
      <enumerator name='ETMAX_UNIT_HOURS' value='3'/>
    </enum-decl>
    <typedef-decl name='etmax_date_order' type-id='92688501' id='e6ba9785'/>
    <typedef-decl name='etmax_layout' type-id='fab41b88' id='49725574'/>
    <typedef-decl name='etmax_remedy' type-id='97957db6' id='1b30f4e2'/>
    <typedef-decl name='etmax_unit' type-id='87f3ebc8' id='117f220c'/>
    <qualified-type-def type-id='80f4b756' const='yes' id='b99c00c9'/>
    <pointer-type-def type-id='b99c00c9' size-in-bits='64' id='13956559'/>
    <qualified-type-def type-id='8306a6ac' const='yes' id='fe0e3a7c'/>
    <pointer-type-def type-id='fe0e3a7c' size-in-bits='64' id='4665d562'/>
    <qualified-type-def type-id='ae9bc4c5' const='yes' id='9844b2b5'/>
    <pointer-type-def type-id='9844b2b5' size-in-bits='64' id='5325304d'/>
    <pointer-type-def type-id='5044eafe' size-in-bits='64' id='307dabbc'/>
    <function-decl name='etmax_reader_create' mangled-name='etmax_reader_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_reader_create@@ETMAX_1.0'>
      <parameter type-id='307dabbc'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_reader_free' mangled-name='etmax_reader_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_reader_free@@ETMAX_1.0'>
      <parameter type-id='5044eafe'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='etmax_reader_set_layout' mangled-name='etmax_reader_set_layout' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_reader_set_layout@@ETMAX_1.0'>
      <parameter type-id='5044eafe'/>
      <parameter type-id='49725574'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_reader_set_index' mangled-name='etmax_reader_set_index' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_reader_set_index@@ETMAX_1.0'>
      <parameter type-id='5044eafe'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_reader_set_decimal_mark' mangled-name='etmax_reader_set_decimal_mark' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_reader_set_decimal_mark@@ETMAX_1.0'>
      <parameter type-id='5044eafe'/>
      <parameter type-id='a84c031d'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_reader_set_calendar' mangled-name='etmax_reader_set_calendar' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_reader_set_calendar@@ETMAX_1.1'>
      <parameter type-id='5044eafe'/>
      <parameter type-id='4665d562'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_reader_set_date_order' mangled-name='etmax_reader_set_date_order' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_reader_set_date_order@@ETMAX_1.1'>
      <parameter type-id='5044eafe'/>
      <parameter type-id='e6ba9785'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_reader_set_unit' mangled-name='etmax_reader_set_unit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_reader_set_unit@@ETMAX_1.1'>
      <parameter type-id='5044eafe'/>
      <parameter type-id='117f220c'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_reader_set_min_decimals' mangled-name='etmax_reader_set_min_decimals' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_reader_set_min_decimals@@ETMAX_1.0'>
      <parameter type-id='5044eafe'/>
      <parameter type-id='95e97e5f'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_reader_set_skip_due' mangled-name='etmax_reader_set_skip_due' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_reader_set_skip_due@@ETMAX_1.0'>
      <parameter type-id='5044eafe'/>
      <parameter type-id='c894953d'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_reader_set_columns' mangled-name='etmax_reader_set_columns' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_reader_set_columns@@ETMAX_1.0'>
      <parameter type-id='5044eafe'/>
      <parameter type-id='e41fd699'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_reader_found_table' mangled-name='etmax_reader_found_table' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_reader_found_table@@ETMAX_1.1'>
      <parameter type-id='5325304d'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='etmax_reader_note_remedy' mangled-name='etmax_reader_note_remedy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_reader_note_remedy@@ETMAX_1.1'>
      <parameter type-id='5325304d'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='1b30f4e2'/>
    </function-decl>
    <function-decl name='etmax_reader_note' mangled-name='etmax_reader_note' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_reader_note@@ETMAX_1.0'>
      <parameter type-id='5325304d'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='etmax_reader_remedy' mangled-name='etmax_reader_remedy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_reader_remedy@@ETMAX_1.0'>
      <parameter type-id='5325304d'/>
      <return type-id='1b30f4e2'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/io/text/number.c' language='LANG_C11'>
    <pointer-type-def type-id='95e97e5f' size-in-bits='64' id='7292109c'/>
    <function-decl name='etmax_time_from_text' mangled-name='etmax_time_from_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_time_from_text@@ETMAX_1.0'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7292109c'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/io/text/sink.c' language='LANG_C11'>
    <class-decl name='etmax_instance' is-struct='yes' visibility='default' is-declaration-only='yes' id='db64aca6'/>
    <function-decl name='etmax_cost_to_text' mangled-name='etmax_cost_to_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_cost_to_text@@ETMAX_1.1'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='etmax_time_to_text' mangled-name='etmax_time_to_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_time_to_text@@ETMAX_1.0'>
      <parameter type-id='9da381c4'/>
      <parameter type-id='95e97e5f'/>
      <parameter type-id='26a90f95'/>
      <return type-id='80f4b756'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/io/write/write.c' language='LANG_C11'>
    <enum-decl name='etmax_output' id='79c812d7'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='ETMAX_OUTPUT_TABLE' value='0'/>
      <enumerator name='ETMAX_OUTPUT_JSON' value='1'/>
      <enumerator name='ETMAX_OUTPUT_CSV' value='2'/>
      <enumerator name='ETMAX_OUTPUT_SVG' value='3'/>
      <enumerator name='ETMAX_OUTPUT_LP' value='4'/>
    </enum-decl>
    <class-decl name='etmax_report' size-in-bits='320' is-struct='yes' visibility='default' id='063a7a09'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='instance' type-id='995aa19d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='schedule' type-id='3860db8f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='solver' type-id='3d59ecad' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='front' type-id='a0dd2f85' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='etmax_output' type-id='79c812d7' id='41eeea1b'/>
    <typedef-decl name='etmax_report' type-id='063a7a09' id='663af5d0'/>
    <qualified-type-def type-id='524c831d' const='yes' id='a49719ad'/>
    <pointer-type-def type-id='a49719ad' size-in-bits='64' id='a0dd2f85'/>
    <qualified-type-def type-id='663af5d0' const='yes' id='e6d80280'/>
    <pointer-type-def type-id='e6d80280' size-in-bits='64' id='100c319e'/>
    <class-decl name='etmax_front' is-struct='yes' visibility='default' is-declaration-only='yes' id='4c497a5f'/>
    <class-decl name='etmax_solver' is-struct='yes' visibility='default' is-declaration-only='yes' id='b84ba719'/>
    <function-decl name='etmax_write_stream' mangled-name='etmax_write_stream' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_write_stream@@ETMAX_1.0'>
      <parameter type-id='100c319e'/>
      <parameter type-id='41eeea1b'/>
      <parameter type-id='822cd80b'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_write_file' mangled-name='etmax_write_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_write_file@@ETMAX_1.0'>
      <parameter type-id='100c319e'/>
      <parameter type-id='41eeea1b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_write_memory' mangled-name='etmax_write_memory' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_write_memory@@ETMAX_1.0'>
      <parameter type-id='100c319e'/>
      <parameter type-id='41eeea1b'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='78c01427'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/model/calendar.c' language='LANG_C11'>
    <enum-decl name='etmax_edge' id='6623b537'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='ETMAX_EDGE_START' value='0'/>
      <enumerator name='ETMAX_EDGE_END' value='1'/>
    </enum-decl>
    <typedef-decl name='etmax_edge' type-id='6623b537' id='9a806643'/>
    <function-decl name='etmax_calendar_working_time' mangled-name='etmax_calendar_working_time' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_calendar_working_time@@ETMAX_1.1'>
      <parameter type-id='4665d562'/>
      <parameter type-id='9da381c4'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_calendar_moment' mangled-name='etmax_calendar_moment' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_calendar_moment@@ETMAX_1.1'>
      <parameter type-id='4665d562'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9a806643'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_calendar_free' mangled-name='etmax_calendar_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_calendar_free@@ETMAX_1.1'>
      <parameter type-id='4e74dc45'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/model/front.c' language='LANG_C11'>
    <function-decl name='etmax_front_free' mangled-name='etmax_front_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_front_free@@ETMAX_1.0'>
      <parameter type-id='b05f7154'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='etmax_front_points' mangled-name='etmax_front_points' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_front_points@@ETMAX_1.0'>
      <parameter type-id='a0dd2f85'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='etmax_front_is_complete' mangled-name='etmax_front_is_complete' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_front_is_complete@@ETMAX_1.0'>
      <parameter type-id='a0dd2f85'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='etmax_front_is_abridged' mangled-name='etmax_front_is_abridged' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_front_is_abridged@@ETMAX_1.0'>
      <parameter type-id='a0dd2f85'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='etmax_front_max_earliness' mangled-name='etmax_front_max_earliness' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_front_max_earliness@@ETMAX_1.0'>
      <parameter type-id='a0dd2f85'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_front_max_tardiness' mangled-name='etmax_front_max_tardiness' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_front_max_tardiness@@ETMAX_1.0'>
      <parameter type-id='a0dd2f85'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_front_schedule' mangled-name='etmax_front_schedule' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_front_schedule@@ETMAX_1.0'>
      <parameter type-id='a0dd2f85'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='7ca57b82'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/model/generator.c' language='LANG_C11'>
    <enum-decl name='etmax_negative_due' id='733ed088'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='ETMAX_NEGATIVE_DUE_NARROW' value='0'/>
      <enumerator name='ETMAX_NEGATIVE_DUE_CLIP' value='1'/>
      <enumerator name='ETMAX_NEGATIVE_DUE_KEEP' value='2'/>
    </enum-decl>
    <class-decl name='etmax_generator' size-in-bits='1216' is-struct='yes' visibility='default' id='58f6b7d4'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='jobs' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='machines' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='seed' type-id='9c313c2d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='first_time_low' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='first_time_high' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='later_time_low' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='later_time_high' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='tardiness_factor' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='due_range' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='release_range' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='negative_due' type-id='e9be2434' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='768'>
        <var-decl name='early_weight_high' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='832'>
        <var-decl name='late_weight_high' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='896'>
        <var-decl name='window_width_high' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='960'>
        <var-decl name='deadline_share' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1024'>
        <var-decl name='families' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1088'>
        <var-decl name='changeover_low' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1152'>
        <var-decl name='changeover_high' type-id='9da381c4' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='etmax_generator' type-id='58f6b7d4' id='18f91637'/>
    <typedef-decl name='etmax_negative_due' type-id='733ed088' id='e9be2434'/>
    <qualified-type-def type-id='18f91637' const='yes' id='cff5b7e7'/>
    <pointer-type-def type-id='cff5b7e7' size-in-bits='64' id='2cd057b7'/>
    <function-decl name='etmax_generate' mangled-name='etmax_generate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_generate@@ETMAX_1.0'>
      <parameter type-id='2cd057b7'/>
      <parameter type-id='73dd9cf8'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/model/instance_calendar.c' language='LANG_C11'>
    <function-decl name='etmax_instance_set_calendar' mangled-name='etmax_instance_set_calendar' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_calendar@@ETMAX_1.1'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='117f220c'/>
      <parameter type-id='4665d562'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_unit' mangled-name='etmax_instance_unit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_unit@@ETMAX_1.1'>
      <parameter type-id='995aa19d'/>
      <return type-id='117f220c'/>
    </function-decl>
    <function-decl name='etmax_instance_moment' mangled-name='etmax_instance_moment' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_moment@@ETMAX_1.1'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9a806643'/>
      <return type-id='9da381c4'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/model/instance_create.c' language='LANG_C11'>
    <qualified-type-def type-id='9da381c4' const='yes' id='f07b7694'/>
    <pointer-type-def type-id='f07b7694' size-in-bits='64' id='505bed1a'/>
    <function-decl name='etmax_instance_create' mangled-name='etmax_instance_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_create@@ETMAX_1.0'>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='505bed1a'/>
      <parameter type-id='505bed1a'/>
      <parameter type-id='73dd9cf8'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_copy' mangled-name='etmax_instance_copy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_copy@@ETMAX_1.0'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='73dd9cf8'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_free' mangled-name='etmax_instance_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_free@@ETMAX_1.0'>
      <parameter type-id='03ffea02'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='etmax_instance_add_job' mangled-name='etmax_instance_add_job' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_add_job@@ETMAX_1.0'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='505bed1a'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/model/instance_edits.c' language='LANG_C11'>
    <function-decl name='etmax_instance_set_job_times' mangled-name='etmax_instance_set_job_times' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_job_times@@ETMAX_1.1'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='505bed1a'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_set_release_time' mangled-name='etmax_instance_set_release_time' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_release_time@@ETMAX_1.1'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_remove_job' mangled-name='etmax_instance_remove_job' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_remove_job@@ETMAX_1.1'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/model/instance_families.c' language='LANG_C11'>
    <function-decl name='etmax_instance_set_family' mangled-name='etmax_instance_set_family' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_family@@ETMAX_1.1'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_set_changeover' mangled-name='etmax_instance_set_changeover' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_changeover@@ETMAX_1.1'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_set_common_changeover' mangled-name='etmax_instance_set_common_changeover' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_common_changeover@@ETMAX_1.1'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_set_present_family' mangled-name='etmax_instance_set_present_family' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_present_family@@ETMAX_1.1'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_family' mangled-name='etmax_instance_family' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_family@@ETMAX_1.1'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='etmax_instance_present_family' mangled-name='etmax_instance_present_family' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_present_family@@ETMAX_1.1'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='etmax_instance_changeover' mangled-name='etmax_instance_changeover' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_changeover@@ETMAX_1.1'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <return type-id='9da381c4'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/model/instance_getters.c' language='LANG_C11'>
    <function-decl name='etmax_instance_jobs' mangled-name='etmax_instance_jobs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_jobs@@ETMAX_1.0'>
      <parameter type-id='995aa19d'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='etmax_instance_machines' mangled-name='etmax_instance_machines' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_machines@@ETMAX_1.0'>
      <parameter type-id='995aa19d'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='etmax_instance_time' mangled-name='etmax_instance_time' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_time@@ETMAX_1.0'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_instance_due' mangled-name='etmax_instance_due' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_due@@ETMAX_1.0'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_instance_release_time' mangled-name='etmax_instance_release_time' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_release_time@@ETMAX_1.0'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_instance_ready_time' mangled-name='etmax_instance_ready_time' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_ready_time@@ETMAX_1.0'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_instance_name' mangled-name='etmax_instance_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_name@@ETMAX_1.0'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='etmax_instance_find_job' mangled-name='etmax_instance_find_job' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_find_job@@ETMAX_1.0'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='78c01427'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_earliness_weight' mangled-name='etmax_instance_earliness_weight' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_earliness_weight@@ETMAX_1.0'>
      <parameter type-id='995aa19d'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_instance_tardiness_weight' mangled-name='etmax_instance_tardiness_weight' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_tardiness_weight@@ETMAX_1.0'>
      <parameter type-id='995aa19d'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_instance_waiting' mangled-name='etmax_instance_waiting' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_waiting@@ETMAX_1.0'>
      <parameter type-id='995aa19d'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='etmax_instance_prefix_length' mangled-name='etmax_instance_prefix_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_prefix_length@@ETMAX_1.0'>
      <parameter type-id='995aa19d'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='etmax_instance_prefix_job' mangled-name='etmax_instance_prefix_job' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_prefix_job@@ETMAX_1.0'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='etmax_instance_decimals' mangled-name='etmax_instance_decimals' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_decimals@@ETMAX_1.0'>
      <parameter type-id='995aa19d'/>
      <return type-id='95e97e5f'/>
    </function-decl>
    <function-decl name='etmax_instance_early_weight' mangled-name='etmax_instance_early_weight' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_early_weight@@ETMAX_1.1'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_instance_late_weight' mangled-name='etmax_instance_late_weight' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_late_weight@@ETMAX_1.1'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_instance_weight_decimals' mangled-name='etmax_instance_weight_decimals' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_weight_decimals@@ETMAX_1.1'>
      <parameter type-id='995aa19d'/>
      <return type-id='95e97e5f'/>
    </function-decl>
    <function-decl name='etmax_instance_due_from' mangled-name='etmax_instance_due_from' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_due_from@@ETMAX_1.1'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_instance_deadline' mangled-name='etmax_instance_deadline' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_deadline@@ETMAX_1.1'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9da381c4'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/model/instance_names.c' language='LANG_C11'>
    <function-decl name='etmax_instance_set_names' mangled-name='etmax_instance_set_names' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_names@@ETMAX_1.0'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_set_machine_names' mangled-name='etmax_instance_set_machine_names' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_machine_names@@ETMAX_1.1'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='13956559'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_machine_name' mangled-name='etmax_instance_machine_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_machine_name@@ETMAX_1.1'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='80f4b756'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/model/instance_setters.c' language='LANG_C11'>
    <function-decl name='etmax_instance_set_due_dates' mangled-name='etmax_instance_set_due_dates' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_due_dates@@ETMAX_1.0'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='505bed1a'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_set_common_due' mangled-name='etmax_instance_set_common_due' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_common_due@@ETMAX_1.0'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_set_release_times' mangled-name='etmax_instance_set_release_times' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_release_times@@ETMAX_1.0'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='505bed1a'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_set_ready_times' mangled-name='etmax_instance_set_ready_times' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_ready_times@@ETMAX_1.0'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='505bed1a'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_set_weights' mangled-name='etmax_instance_set_weights' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_weights@@ETMAX_1.0'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_set_waiting' mangled-name='etmax_instance_set_waiting' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_waiting@@ETMAX_1.0'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='c894953d'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_set_prefix' mangled-name='etmax_instance_set_prefix' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_prefix@@ETMAX_1.0'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='ee21e71c'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_set_decimals' mangled-name='etmax_instance_set_decimals' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_decimals@@ETMAX_1.0'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='95e97e5f'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/model/instance_terms.c' language='LANG_C11'>
    <function-decl name='etmax_instance_set_job_weights' mangled-name='etmax_instance_set_job_weights' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_job_weights@@ETMAX_1.1'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_set_weight_decimals' mangled-name='etmax_instance_set_weight_decimals' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_weight_decimals@@ETMAX_1.1'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='95e97e5f'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_set_due_window' mangled-name='etmax_instance_set_due_window' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_due_window@@ETMAX_1.1'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_instance_set_deadline' mangled-name='etmax_instance_set_deadline' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_set_deadline@@ETMAX_1.1'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/model/schedule.c' language='LANG_C11'>
    <function-decl name='etmax_evaluate' mangled-name='etmax_evaluate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_evaluate@@ETMAX_1.0'>
      <parameter type-id='995aa19d'/>
      <parameter type-id='ee21e71c'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='7ca57b82'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
    <function-decl name='etmax_schedule_free' mangled-name='etmax_schedule_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_schedule_free@@ETMAX_1.0'>
      <parameter type-id='9a384f9c'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='etmax_schedule_jobs' mangled-name='etmax_schedule_jobs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_schedule_jobs@@ETMAX_1.0'>
      <parameter type-id='3860db8f'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='etmax_schedule_machines' mangled-name='etmax_schedule_machines' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_schedule_machines@@ETMAX_1.0'>
      <parameter type-id='3860db8f'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='etmax_schedule_sequence' mangled-name='etmax_schedule_sequence' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_schedule_sequence@@ETMAX_1.0'>
      <parameter type-id='3860db8f'/>
      <return type-id='ee21e71c'/>
    </function-decl>
    <function-decl name='etmax_schedule_start' mangled-name='etmax_schedule_start' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_schedule_start@@ETMAX_1.0'>
      <parameter type-id='3860db8f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_schedule_end' mangled-name='etmax_schedule_end' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_schedule_end@@ETMAX_1.0'>
      <parameter type-id='3860db8f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_schedule_objective' mangled-name='etmax_schedule_objective' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_schedule_objective@@ETMAX_1.0'>
      <parameter type-id='3860db8f'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_schedule_max_earliness' mangled-name='etmax_schedule_max_earliness' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_schedule_max_earliness@@ETMAX_1.0'>
      <parameter type-id='3860db8f'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_schedule_max_tardiness' mangled-name='etmax_schedule_max_tardiness' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_schedule_max_tardiness@@ETMAX_1.0'>
      <parameter type-id='3860db8f'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_schedule_makespan' mangled-name='etmax_schedule_makespan' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_schedule_makespan@@ETMAX_1.0'>
      <parameter type-id='3860db8f'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_schedule_total_earliness' mangled-name='etmax_schedule_total_earliness' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_schedule_total_earliness@@ETMAX_1.0'>
      <parameter type-id='3860db8f'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_schedule_total_tardiness' mangled-name='etmax_schedule_total_tardiness' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_schedule_total_tardiness@@ETMAX_1.0'>
      <parameter type-id='3860db8f'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='etmax_schedule_deadlines_met' mangled-name='etmax_schedule_deadlines_met' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_schedule_deadlines_met@@ETMAX_1.1'>
      <parameter type-id='3860db8f'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='etmax_schedule_waiting' mangled-name='etmax_schedule_waiting' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_schedule_waiting@@ETMAX_1.0'>
      <parameter type-id='3860db8f'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/model/unused_families.c' language='LANG_C11'>
    <function-decl name='etmax_instance_forget_unused_families' mangled-name='etmax_instance_forget_unused_families' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_instance_forget_unused_families@@ETMAX_1.2'>
      <parameter type-id='03ffea02'/>
      <parameter type-id='113d3fff'/>
      <return type-id='b31f86c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/support/version.c' language='LANG_C11'>
    <function-decl name='etmax_version' mangled-name='etmax_version' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='etmax_version@@ETMAX_1.0'>
      <return type-id='80f4b756'/>
    </function-decl>
  </abi-instr>
</abi-corpus>
