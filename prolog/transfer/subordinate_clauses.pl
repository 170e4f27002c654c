:- encoding(utf8).
:- module(transfer_subordinate_clauses,
          [ subordinate/5,              % +Linked, +Head, +Env, -Place, -Phrase
            feeling_about/2,            % +Linked, +Head
            no_matter/2                 % +Linked0, -Linked
          ]).
/** <module> Linked clauses that become subordinate clauses, gerunds or infinitives

dictionaries/en/grammar/links.tsv gives each link its styles, and the first that fits is taken.
*/
:- use_module('../lexicon', [english_link/4, in_group/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses', [first_sense/3]).
:- use_module(links).
:- use_module(noun_clauses).
:- use_module(pronouns, [asks_what/1]).
:- use_module(templates, [main_verb/3]).
:- use_module(words).

%!  subordinate(+Linked, +Head, +Env, -Place, -Phrase) is det.
%   Place is `after`, or `either` where Linked may also open the sentence.
subordinate(Linked, _, Env, either, Phrase) :-
    has(Linked, proportional), !, clause_phrase(Linked, finite, Env, Phrase).
subordinate(Linked0, _, Env, either, [from(At, [no, matter]), Phrase]) :-
    no_matter(Linked0, Linked), !,
    has(Linked, last, At), clause_phrase(Linked, finite, Env, Phrase).
subordinate(Linked0, Head, Env, Place, [from(At, Words), Phrase]) :-
    link_meaning(Linked0, Head, Meaning), has(Linked0, last, At),
    (   feeling_about(Linked0, Head)
    ->  Place = after,
        (   part(Linked0, subject, _) -> Style = finite, Text = that
        ;   owes_feeling(Head) -> Style = gerund, Text = for
        ;   Style = infinitive, Text = (-)
        )
    ;   english_link(Meaning, Style, Place, Text), fits(Style, Linked0, Head) -> true
    ;   Style = finite, Place = after, Text = and
    ),
    (   Style == infinitive, Text == (-), negated(Linked0), \+ part(Linked0, subject, _), aim(Meaning, Head)
    ->  Words = [so, as]
    ;   words(Text, Words)
    ),
    (   Style == reported -> quotation(Linked0, Env, Phrase)
    ;   style_form(Style, Form),
        (   Style == finite, memberchk(Meaning, [if, when, until, as_soon_as, once, unless, before, after])
        ->  has(Linked0, operators, Operators0),
            (   Meaning == when, has(Head, tense, present), has(Head, operators, Own),
                \+ memberchk(experience, Own),
                \+ memberchk(past, Own), \+ memberchk(anterior, Own)
            ->  subtract(Operators0, [will, past], Operators)
            ;   subtract(Operators0, [will], Operators)
            ),
            set(Linked0, [operators=Operators], Linked)
        ;   Text == that, has(Linked0, operators, []), class_of(Linked0, action), owes_feeling(Head)
        ->  set(Linked0, [operators=[past]], Linked)
        ;   Linked = Linked0
        ),
        (   Form == infinitive, part(Linked, subject, _), memberchk(Meaning, [so_that, manner, respect])
        ->  (   main_verb(Head, Verb, _), in_group(Verb, takes_object_and_infinitive),
                \+ part(Head, object, _), ( Meaning == respect -> Verb == help ; true )
            ->  clause_phrase(Linked, object_infinitive, Env, Phrase)
            ;   Meaning == respect -> clause_phrase(Linked, Form, Env, Phrase)
            ;   clause_phrase(Linked, finite, Env, Finite), Phrase = [so, that, Finite]
            )
        ;   set(Env, [subordinate=true], Inner), clause_phrase(Linked, Form, Inner, Phrase)
        )
    ).

% "So as not to", where the verb above does not ask for an infinitive of its own.
aim(Meaning, Head) :-
    memberchk(Meaning, [purpose, so_that]), main_verb(Head, Verb, _), Verb \== be, \+ operator(Head, passive),
    ( in_group(Verb, takes_infinitive) -> part(Head, object, _) ; true ),
    \+ in_group(Verb, takes_object_and_infinitive),
    \+ class_of(Head, try).

% 도착하는 대로 is "as soon as I arrive", and 올까 봐 걱정하다 is "worry that he will come".
link_meaning(Linked, Head, Meaning) :-
    has(Linked, ending, link(Own)),
    (   Own == just_as, class_in(Linked, [come, end, receive]), \+ operator(Linked, past)
    ->  Meaning = as_soon_as
    ;   Own == as_if, \+ class_in(Head, [perception, appear, behave, resemble]), \+ sense_has(Linked, it),
        \+ ( member(Either, [Linked, Head]), part(Either, adverb, Adverb), has(Adverb, word, 마치) ),
        part(Linked, subject, _), ( operator(Linked, past) ; class_of(Linked, action) )
    ->  Meaning = just_as
    ;   Own == if, part(Linked, adverb, Adverb), has(Adverb, word, 일단) -> Meaning = once
    ;   Own == if, \+ part(Linked, adverb, _), \+ operator(Linked, past), \+ negated(Linked),
        \+ has(Linked, noun_ending), \+ passive(Linked),
        (   operator(Linked, begin) ; class_in(Linked, [begin, end]), \+ part(Linked, object, _)
        ;   part(Linked, _, Time), has(Time, slot), class_of(Time, time), class_in(Linked, [come, become])
        )
    ->  Meaning = when
    ;   Own == when, class_of(Head, use), passive(Head), \+ part(Linked, subject, _) -> Meaning = purpose
    ;   Own == as_long_as, class_in(Linked, [know, remember]) -> Meaning = as_far_as
    ;   Own == until, main_verb(Head, take, _) -> Meaning = respect
    ;   Own == for_fear, class_in(Head, [fear, emotional]) -> Meaning = feared
    ;   Meaning = Own
    ).

fits(gerund, Linked, Head) :-
    !,
    \+ part(Linked, subject, _), \+ sense_has(Linked, it), \+ is_adjective(Linked),
    \+ ( has(Linked, understood, Subject), has(Subject, id, Id), part(Head, subject, Own),
         \+ has(Own, id, Id) ),
    \+ ( part(Linked, link, Inner), part(Inner, subject, _) ).
fits(infinitive, Linked, Head) :- has(Linked, ending, link(respect)), !,
    main_verb(Head, Verb, _), in_group(Verb, serves_a_purpose).
fits(coordinate, _, _) :- !, fail.
fits(_, _, _).

style_form(finite, finite). style_form(gerund, gerund). style_form(gerund_subject, gerund).
style_form(infinitive, infinitive).

% 만나서 기쁘다: "glad to meet".
feeling_about(Linked, Head) :-
    has(Linked, ending, link(Link)), memberchk(Link, [cause, sequence]),
    (   owes_feeling(Head) -> true
    ;   class_of(Head, emotional), is_adjective(Head), \+ part(Head, subject, _) -> \+ is_adjective(Linked)
    ;   class_of(Head, emotional), is_adjective(Head), \+ part(Linked, subject, _), \+ is_adjective(Linked)
    ).

owes_feeling(Clause) :- has(Clause, word, Word), in_group(Word, thanks_or_apology).

% 어디에 가든, 아무리 바빠도: "no matter where", "no matter how".
no_matter(Linked0, Linked) :-
    has(Linked0, ending, link(Link)), memberchk(Link, [even_if, or]),
    parts(Linked0, Parts0), maplist(as_how, Parts0, Parts),
    member(Part, Parts), \+ is_clause(Part), asks_what(Part), !,
    set(Linked0, [parts=Parts, mood=question], Linked).

as_how(Part0, Part) :-
    (   has(Part0, word, 아무리)
    ->  first_sense(얼마나, [adv], How), set(Part0, [word=얼마나, sense=How], Part)
    ;   has(Part0, type, modifier)
    ->  parts(Part0, Own), maplist(as_how, Own, Parts), set(Part0, [parts=Parts], Part)
    ;   Part = Part0
    ).
