:- encoding(utf8).
:- module(transfer_links,
          [ sentence_phrase/3,          % +Clause, +Env, -Phrase
            clause_phrase/4             % +Clause, +Form, +Env, -Phrase
          ]).
/** <module> Joining clauses

In Korean each clause hangs on the next. Those whose link is coordinate become a flat series, in
which the subject is said once and the first verb carries the auxiliaries of all. A long series is
cut into sentences. The other links are in subordinate_clauses.pl.

Form is finite, main (a sentence's own clause), infinitive, object_infinitive, bare, gerund,
participle, or continuing(VerbForm) for a verb that shares the auxiliaries of the one before it.
*/
:- use_module('../lexicon', [english_link/4]).
:- use_module('../english/generation/verb_group', [innermost_form/3]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module(clauses).
:- use_module(pronouns, [pronoun_for/2]).
:- use_module(restructuring/topics, [explained/3]).
:- use_module(serial_verbs).
:- use_module(shared_objects).
:- use_module(subordinate_clauses).
:- use_module(templates, [main_verb/3]).
:- use_module(words).
:- use_module('../transfer', [utterance_part/3]).

%!  sentence_phrase(+Clause, +Env, -Phrase) is det.
sentence_phrase(Clause0, Env, [Earlier, Phrase]) :-
    take_parts(with_role(sentence), Clause0, Sentences, Clause),
    maplist(earlier_sentence(Env), Sentences, Earlier),
    clause_phrase(Clause, main, Env, Phrase).

earlier_sentence(Env, Sentence, [Phrase, new_sentence]) :- utterance_part(Env, Sentence, Phrase).

%!  clause_phrase(+Clause, +Form, +Env, -Phrase) is det.
clause_phrase(Clause, Form, Env, Phrase) :-
    series(Clause, last, Series0, []),
    shared_operators(Series0, Series1),
    shared_objects(Series1, Series),
    joined(Series, Form, Env, first, 0, Phrase).

% A series is a list of Clause-Link, where Link joins Clause to the next.
series(Korean, Link, Series, Rest) :-
    without_serial_verbs(Korean, Clause0),
    (   parts(Clause0, Parts), append(Before0, [Linked0|After0], Parts), coordinate(Linked0, Clause0, Meaning)
    ->  subject_first(Linked0, Before0, After0, Before, After),
        hoisted(Before, Linked0, Clause0, Linked, Kept, Clause1),
        append(Kept, After, Remaining), set(Clause1, [parts=Remaining], Clause),
        carry_mood(Meaning, Clause, Linked, Carried),
        (   Meaning == result
        ->  excessive(Carried, Adverb, Rest0), set(Adverb, [resulting=true], So), add_part(So, Rest0, First)
        ;   First = Carried
        ),
        series(First, Meaning, Series, Middle),
        series(Clause, Link, Middle, Rest)
    ;   Series = [Clause0-Link|Rest]
    ).

coordinate(Linked, Head, Meaning) :-
    has(Linked, role, link), has(Linked, ending, link(Marked)), \+ has(Linked, quoted),
    ( Marked == interrupted, ran_its_course(Linked) -> Own = and_then ; Own = Marked ),
    english_link(Own, coordinate, _, _), \+ feeling_about(Linked, Head), \+ no_matter(Linked, _),
    \+ inside_explanation(Linked, Head),
    \+ ( causative(Head), is_adjective(Head), is_adjective(Linked), Own == and, \+ part(Linked, subject, _) ),
    (   memberchk(Own, [sequence, cause])
    ->  (   excessive(Linked, _, _) -> Meaning = result
        ;   causes(Linked, Head) -> Meaning = cause
        ;   Meaning = sequence
        )
    ;   Meaning = Own
    ).

% 300년간 지속되다가: first the one, and then the other.
ran_its_course(Linked) :-
    (   part(Linked, Role, _), memberchk(Role, [duration, until]) ; has(Linked, comma)
    ;   class_in(Linked, [happening, state, quality]) ; passive(Linked)
    ),
    !.

% 이는 싸고 편하기 때문이다: both clauses are the reason.
inside_explanation(Linked, Head) :-
    operator(Head, explanatory), has(Linked, ending, link(Link)), memberchk(Link, [and, or, sequence, cause]),
    \+ part(Linked, subject, _), part(Head, _, Topic), precedes(Topic, Linked), \+ has(Topic, role, adverb),
    explained(explanatory, Head, Topic), !.
inside_explanation(Linked, Head) :-
    operator(Head, Operator), memberchk(Operator, [causal, purposive, reportive, signifying]),
    (   part(Head, _, Topic), holds(Topic, focus, topic), precedes(Topic, Linked) -> true
    ;   has(Linked, ending, link(whereas)) -> true
    ;   has(Linked, ending, link(Link)), memberchk(Link, [and, or, sequence, cause]), \+ has(Linked, comma),
        \+ ( part(Head, _, Topic), holds(Topic, focus, topic) )
    ),
    !.

% 너무 바빠서: "so busy that".
excessive(Linked, Adverb, Rest) :-
    is_adjective(Linked), take_part(adverb, Linked, Adverb, Rest), has(Adverb, word, Word),
    memberchk(Word, [너무, 너무나, 하도]).

% 어 and 어서 give a reason after a state or a change of subject, and a first step after an action.
causes(Linked, Head) :-
    (   is_adjective(Linked) ; class_of(Linked, state),
        \+ class_of(Linked, stay) ; negated(Linked) ; operator(Linked, can)
    ;   sense_has(Linked, it) ; part(Head, subject, Own), precedes(Linked, Own)
    ),
    !.

carry_mood(Meaning, Head, Linked0, Linked) :-
    (   memberchk(Meaning, [and, and_then, sequence, or, moreover, rather]), \+ part(Linked0, subject, _)
    ->  carry([mood, polite, default_subject], Head, Linked0, Linked)
    ;   memberchk(Meaning, [and, or, moreover]), has(Head, mood, question), \+ part(Head, subject, _)
    ->  carry([mood], Head, Linked0, Linked)
    ;   Linked = Linked0
    ).

% English names a shared subject in the first clause: 소리를 듣고 사람들이 흩어졌다.
subject_first(Linked, Before0, After0, Before, After) :-
    (   has(Linked, understood, Shared), has(Shared, id, Id), \+ part(Linked, subject, _),
        has(Linked, ending, link(Link)), memberchk(Link, [and, sequence, and_then]), class_of(Linked, action),
        \+ class_of(Linked, happening), \+ passive(Linked), part(Linked, object, _),
        select(Subject, After0, Rest), has(Subject, role, subject), has(Subject, id, Id),
        \+ has(Subject, type, gap),
        class_in(Subject, [agent, animal]),
        \+ ( member(Other, Rest), has(Other, role, link), precedes(Other, Subject) )
    ->  Before = [Subject|Before0], After = Rest
    ;   Before = Before0, After = After0
    ).

% What stands before the first clause in Korean goes with it in English, and so does a shared subject.
hoisted(Before0, Linked0, Head0, Linked, Kept, Head) :-  % 이 약은 아이가 먹으면 안 되고: first it is the object
    select(Topic, Before0, Before), has(Topic, slot), holds(Topic, focus, topic), has(Topic, type, thing),
    \+ class_in(Topic, [agent, territory]), ( part(Linked0, subject, _) -> true ; lends(Linked0) ),
    lacks_object(Linked0),
    \+ causative(Linked0), !,
    set(Topic, [role=object, slot=obj], Object), add_part(Object, Linked0, Linked1),
    (   has(Topic, role, subject)
    ->  ( lacks_object(Head0) -> Voice = [undergone=true] ; Voice = [] ),
        set(Head0, [understood=Topic|Voice], Head1)
    ;   pronoun_for(Topic, Pronoun), set(Head0, [understood_object=Pronoun], Head1)
    ),
    hoisted(Before, Linked1, Head1, Linked, Kept, Head).
hoisted(Before, Linked0, Head0, Linked, Kept, Head) :-
    partition(moves_to(Linked0), Before, Moving, Kept),
    foldl(add_moved, Moving, Linked0, Linked1),
    (   member(Subject, Moving), has(Subject, role, subject)
    ->  unset(Linked1, understood, Linked), set(Head0, [understood=Subject], Head)
    ;   Linked = Linked1, Head = Head0
    ).

% Beside a subject of the clause's own, a subject is the causer or the owner.
add_moved(Part0, Linked0, Linked) :-
    (   has(Part0, role, subject), part(Linked0, subject, _)
    ->  unset(Part0, slot, Free), set(Free, [role=theme], Part)
    ;   Part = Part0
    ),
    add_part(Part, Linked0, Linked).

% 이 공원은 면적이 넓고
attribute_of(Topic, Noun) :-
    holds(Topic, focus, topic), has(Noun, kind, common), class_in(Noun, [attribute, price, body_part]),
    \+ part(Noun, _, _), \+ holds(Noun, focus, topic).

causative(Clause) :- ( operator(Clause, causative) ; operator(Clause, enabling) ), !.

moves_to(Linked, Part) :-
    (   has(Part, role, subject)
    ->  ( part(Linked, subject, Own) -> ( causative(Linked) -> true ; attribute_of(Part, Own) ) ; true ),
        \+ sense_has(Linked, it), \+ lends(Linked)
    ;   \+ has(Part, slot), \+ has(Part, role, quotation), \+ has(Part, role, idiom)
    ).

lends(Linked) :-
    has(Linked, understood, Subject), part(Linked, link, Inner), part(Inner, subject, Own), has(Own, id, Id),
    has(Subject, id, Id), !.

% 먹고 자야 한다: "must eat and sleep". The modal moves to the first verb of those that share it.
shared_operators(Series0, Series) :-
    reverse(Series0, Backward0), shared_backward(Backward0, Backward), reverse(Backward, Series).

shared_backward([Later0-Link, Earlier0-Join|Others], [Later-Link|Series]) :-
    memberchk(Join, [and, and_then, sequence, or, moreover]), same_subject(Earlier0, Later0),
    has(Earlier0, operators, Own), has(Later0, operators, Operators),
    ( memberchk(past, Own) -> has(Earlier0, tense_carried) ; true ),
    subtract(Own, [past], Said),
    ( Join == or, Said = [Both], spreads(Both), Operators == Said -> Inner = [] ; Inner = Said ),
    subtract(Inner, [passive, honorific, attemptive, benefactive, completive], []),
    append(Kept, [Shared|Outer], Operators),
    ( Join == or, Shared == not -> true ; spreads(Shared), \+ memberchk(not, Kept) ),
    ( Join == or -> true ; \+ memberchk(not, Outer) ),
    \+ is_adjective(Earlier0), \+ sense_has(Earlier0, copula),
    !,
    append(Inner, [Shared|Outer], Spread), set(Earlier0, [operators=Spread], Earlier),
    set(Later0, [operators=Kept, continues=true], Later),
    shared_backward([Earlier-Join|Others], Series).
shared_backward([Item|Items0], [Item|Items]) :- !, shared_backward(Items0, Items).
shared_backward([], []).

spreads(Operator) :-
    memberchk(Operator,
              [will, can, may, must, should, want, intend, plan, need, decide, scheduled, permitted, bound,
               tend, intended, expected, likely, have_no_choice]).

same_subject(Earlier, Later) :-
    forall(member(Weather, [Earlier, Later]), ( sense_has(Weather, it), \+ part(Weather, subject, _) )), !.
same_subject(Earlier, Later) :-
    has(Earlier, mood, Mood), has(Later, mood, Mood),
    \+ ( part(Later, subject, Own), \+ has(Own, type, gap) ), \+ sense_has(Later, it),
    \+ sense_has(Earlier, it),
    (   ( causative(Earlier), part(Earlier, theme, Subject) -> true ; part(Earlier, subject, Subject) )
    ->  has(Subject, id, Id), has(Later, understood, Understood), has(Understood, id, Id)
    ;   has(Earlier, understood, Subject)
    ->  has(Subject, id, Id), has(Later, understood, Understood), has(Understood, id, Id)
    ;   \+ has(Later, understood)
    ).

joined([Clause-Link|Series], Form0, Env0, Previous, Count, [Shown, Joint, Rest]) :-
    own_form(Clause, Form0, Previous, Form, Env0, Env),
    ( Series = [Later-_|_] -> before_clause(Later, Link, Clause, First) ; First = Clause ),
    simple_clause(First, Form, Env, Whole),
    ( Link == not_only -> add(Whole, middle, [not, only], Own) ; Own = Whole ),
    without_second_be(Previous, Own, Shown),
    (   Series = [Next0-NextLink|Others]
    ->  ( Link == cause, \+ memberchk(Form0, [main, finite]) -> Joining = and ; Joining = Link ),
        conjunction(Joining, Clause, Next0, Conjunction, Next),
        (   same_subject(Clause, Next), \+ memberchk(Joining, [cause, so, whereas, result]),
            \+ has(Own, empty_subject), \+ plays(Next, existence), \+ asks_anew(Own, Next),
            \+ ( Previous = shared(Asking), asks_anew(Asking, Next) )
        ->  ( Previous = shared(Asked), has(Asked, inverted, true) -> State = Previous
            ; State = shared(Own) ),
            Length is Count + 1,
            (   Conjunction == [and], english_link(NextLink, coordinate, _, and), Series = [_, Third-_|_],
                same_subject(Next, Third), value(Next, continues, false, Same),
                value(Third, continues, false, Same)
            ->  Joint = ','
            ;   weight(Clause, Weight), ( Weight > 5 ; Conjunction \== [and], Conjunction \== [or] ),
                memberchk(Form0, [main, finite])
            ->  Joint = [',', Conjunction]
            ;   Joint = Conjunction
            )
        ;   State = new,
            (   Link == result -> Joint = Conjunction, Length = Count
            ;   Link == background, Form0 == main, has(Clause, mood, statement), \+ has(Next, mood, statement)
            ->  Joint = ['.', new_sentence], Length = 0
            ;   Form0 == main, Count >= 1, Series = [_, _|_], Link \== not_only, has(Clause, mood, statement)
            ->  (   Conjunction == [and] -> Joint = ['.', new_sentence]
                ;   Joint = ['.', new_sentence, Conjunction]
                ),
                Length = 0
            ;   Joint = [',', Conjunction], Length is Count + 1
            )
        ),
        joined([Next-NextLink|Others], Form0, Env0, State, Length, Rest)
    ;   Joint = [], Rest = []
    ).

% A thing that the next clause calls "it" is one thing.
before_clause(Later, Link, Clause0, Clause) :-
    (   same_subject(Clause0, Later)
    ->  set(Clause0, [goes_on=true], Clause1),
        ( memberchk(Link, [cause, so, result]) -> Named = true ; Named = false )
    ;   Clause1 = Clause0, ( has(Later, topic_before) -> Named = true ; Named = false )
    ),
    (   Named == true, take_part(subject, Clause1, Subject0, Rest),
        \+ class_in(Subject0, [human, animal, plant])
    ->  set(Subject0, [singular=true], Subject), add_part(Subject, Rest, Clause)
    ;   Clause = Clause1
    ).

% "Is it clean, and does it shine?"
asks_anew(Earlier, Next) :-
    has(Earlier, inverted, true), \+ has(Next, continues), has(Earlier, chain, Chain),
    main_verb(Next, Verb, _),
    ( Chain = [verb([be], _)|_] -> Verb \== be ; Verb == be ).

% "Also" is said once: after "but", or after a new subject.
conjunction(not_only, Clause, Next0, Words, Next) :-
    !,
    (   same_subject(Clause, Next0), \+ plays(Next0, existence) -> Words = [but, also], Also = said
    ;   Words = [but], Also = wanted
    ),
    set(Next0, [also=Also], Next).
conjunction(Link, _, Next, Words, Next) :- english_link(Link, coordinate, _, Text), words(Text, Words).

% "is low and narrow"
without_second_be(shared(Earlier), English0, English) :-
    has(Earlier, chain, [verb([be], none)]), has(English0, chain, [verb([be], none)]),
    ( has(Earlier, inverted, true) -> true ; has(Earlier, form, Form), has(English0, form, Form) ),
    has(English0, front, []), !,
    set(English0, [chain=[], form=base], English).
without_second_be(_, English, English).

own_form(Clause, Form0, shared(Earlier), Form, Env0, Env) :- !,
    value(Earlier, agreement, singular, Agreement), value(Earlier, self, it, Self),
    set(Env0, [elided=Agreement-Self], Env),
    has(Earlier, chain, Chain), has(Earlier, form, Outer),
    (   has(Clause, continues) -> innermost_form(Chain, Outer, Inner), Form = continuing(Inner)
    ;   memberchk(Form0, [infinitive, object_infinitive]) -> Form = continuing(base)
    ;   has(Earlier, inverted, true) -> Form = continuing(base)
    ;   Form = Form0
    ).
own_form(_, Form, _, Form, Env, Env).
