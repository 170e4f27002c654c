:- encoding(utf8).
:- module(transfer_restructuring, [restructured/4]).
/** <module> Where English builds a clause differently

Each rule under restructuring/ rewrites a clause's frame before its template is filled. It is called
as Rule(+Form, +Env, +Clause0, -Clause), and fails where it does not apply.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(proportions, [proportion/4]).
:- use_module(restructuring/adverbs).
:- use_module(restructuring/aspect).
:- use_module(restructuring/clefts).
:- use_module(restructuring/comparisons).
:- use_module(restructuring/conditionals).
:- use_module(restructuring/conversation).
:- use_module(restructuring/double_subjects).
:- use_module(restructuring/intervals).
:- use_module(restructuring/judgments).
:- use_module(restructuring/negation).
:- use_module(restructuring/quantifiers).
:- use_module(restructuring/questions).
:- use_module(restructuring/reports).
:- use_module(restructuring/skills).
:- use_module(restructuring/topics).
:- use_module(restructuring/voice).

%!  restructured(+Clause0, +Form, +Env, -Clause) is det.
restructured(Clause0, Form, Env, Clause) :-
    foldl(applied(Form, Env),
          [ % The clause becomes another
            what_is_wanted, what_it_means, what_happens, alternatives, skill, nothing_done, not_few, many_do,
            some_do,
            if_only,
            counterfactual, time_since, time_taken, known_fact, bearing, time_away, coming_period,
            suggestion, hearsay,
            examples,
            % Negation, modality and aspect
            negative_verb, negative_adverb, supposition, attitude, in_progress, future_time, happening_now,
            % Particular predicates and adverbs
            stipulation, becoming, minimum, lasting, perceptible, first_time, doubling, headcount,
            knowing_much, dated_event, difference, equal_manner, gradually, how_many, what_to_do, asked_for,
            announcement, anyone_at_all, keep_and_stop, trait, good_idea, the_only, all_it_takes,
            kind_in_proportion, possibility, whose_statement, that_verb, those_who_do_not, dated_perfect,
            so_very, so_that, how_late, once_more, does_better, resemblance, many_things, idiom_modifiers,
            floating_much,
            floating_all, proportion, has_many, nothing_but, dimension, noun_as_adjective, serving_as,
            definition,
            % Every topic finds its place
            speaker_and_subject, theme_as_subject, causative, reason_for, made_by, in_a_state, topic_owns,
            first_of_kind, like_others, explanation, alike_in, has_such, topic_has, theme_as_possessor,
            theme_as_setting,
            % Speech
            addressee_as_object, courtesy, favour, thanks, bare_command, two_quotations,
            % Perfects, subjects and voice
            since, raising, tough, talk, perfect, generic_subject, predicate_number, there_is, be_there,
            topic_as_patient, agentless_passive, leftovers ],
          Clause0, Clause).

applied(Form, Env, Rule, Clause0, Clause) :-
    (   call(Rule, Form, Env, Clause0, Changed) -> Clause = Changed ; Clause = Clause0 ).

% A phrase whose slot the English template lacks, or that another phrase has, is kept as an adjunct.
leftovers(_, _, Clause0, Clause) :-
    sense(Clause0, Sense), sense_template(Sense, Template),
    findall(Slot, ( member(Item, Template), ( Item = slot(Slot, _, _) ; Item = noun(_), Slot = noun ) ),
            Slots),
    parts(Clause0, Parts0), foldl(in_open_slot, Parts0, Parts, [subject|Slots], _),
    set(Clause0, [parts=Parts], Clause).

in_open_slot(Part0, Part, Open0, Open) :-
    (   \+ has(Part0, slot) -> Part = Part0, Open = Open0
    ;   has(Part0, slot, Slot), selectchk(Slot, Open0, Open) -> Part = Part0
    ;   Open = Open0, unset(Part0, slot, Free),
        ( has(Free, role, subject) -> set(Free, [role=theme], Part) ; Part = Free )
    ).
