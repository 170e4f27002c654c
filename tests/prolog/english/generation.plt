:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../../prolog/english/generation').

:- begin_tests(english_generation).

said(Phrase, Text) :- generate(Phrase, Text, _, _).

he(Features, Clause) :- put_dict(Features, clause{at:1, subject:he, form:present}, Clause).

test(verb_groups, [forall(member(Features-Wanted,
    [ [chain=[verb([go], none)]]-"he goes",
      [chain=[not, verb([go], none)], form=past]-"he did not go",
      [chain=[not, modal(can, could, [be, able, to]), verb([go], none)]]-"he cannot go",
      [chain=[modal(will, would, []), modal(can, could, [be, able, to]), verb([go], none)]]-"he will be able to go",
      [chain=[modal(must, none, [have, to]), verb([go], none)], form=past]-"he had to go",
      [chain=[verb([have], participle), verb([be], participle), verb([see], none)]]-"he has been seen",
      [chain=[verb([go], none)], inverted=true]-"does he go",
      [chain=[verb([be], ing), verb([go], none)], middle=[still]]-"he is still going",
      [chain=[not, verb([go], none)], subject=[], form=imperative]-"do not go"
    ])), Text == Wanted]) :-
    he(Features, Clause), said(Clause, Text).

test(orthography, [forall(member(Phrase-Wanted,
    [ [new_sentence, a, apple, '.']-"An apple.",
      [open_quote, new_sentence, yes, close_quote, ',', he, said]-"\"Yes,\" he said",
      [boys, possessive, and, 'Tom', possessive]-"boys' and Tom's",
      [at, 3, 'p.m.', '.']-"at 3 p.m.",
      [new_sentence, verbatim(iPhone), '(', verbatim(a), ')', ',', '.']-"iPhone (a)."
    ])), Text == Wanted]) :-
    said(Phrase, Text).

test(the_plural_goes_on_the_head, Text == "ministers of defense") :-
    said(np{head:[minister, of, defense], number:plural}, Text).

test(usage_breaks_a_tie, Text-Kinds == "interested in music"-[preposition(1)]) :-
    generate([interested, either(preposition(1), [0-at, 10-in]), music], Text, _, Decisions),
    findall(Choice, member(usage(Choice, _, _), Decisions), Kinds).

test(usage_does_not_overrule_a_rule, Text == "interested at music") :-
    said([interested, either(preposition(1), [0-at, 2000-in]), music], Text).

test(a_subjects_number_reaches_its_verb, Text == "dogs bark") :-
    Subject = np{head:[dog], number:open(article(1), [option(one, 2000, [a], singular), option(many, 0, [], plural)])},
    agreement(Subject, Agreement),
    he([subject=Subject, agreement=Agreement, chain=[verb([bark], none)]], Clause), said(Clause, Text).

:- end_tests(english_generation).
