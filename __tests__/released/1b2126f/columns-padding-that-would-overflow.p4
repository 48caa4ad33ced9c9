struct s_t {
    a_type_with_a_name_that_is_very_long_indeed_and_then_some_more_t a;
    bit a_field_with_a_name_that_is_also_very_long_indeed_and_then_some;
}
