:- encoding(utf8).
:- module(transfer_clauses, [simple_clause/4]).
/** <module> One clause in English order

Subject, verb, the template's slots, then adjuncts in the mirror image of their Korean order. What
opens the Korean sentence, such as a connective, a setting or a condition, opens the English one.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(adjuncts).
:- use_module(environment).
:- use_module(noun_phrases).
:- use_module(operators).
:- use_module(placement).
:- use_module(pronouns).
:- use_module(proportions).
:- use_module(restructuring).
:- use_module(subjects).
:- use_module(templates).
:- use_module(words).

%!  simple_clause(+Clause, +Form, +Env, -English) is det.
simple_clause(Clause0, Form, Env0, English) :-
    restructured(Clause0, Form, Env0, Clause1),
    self_pronoun(Clause1, Env0, Self),
    inner_env(Clause1, Self, Env0, Env),
    (   with_degree_first(Clause1, Env, Clause, Fronted) -> true
    ;   with_question_word(Clause1, Env, Clause, Fronted)
    ),
    ( has(Env0, elided, Elided) -> set(Env, [elided=Elided], SubjectEnv) ; SubjectEnv = Env ),
    ( has(Env0, self, Above) -> set(SubjectEnv, [self=Above], Outer) ; unset(SubjectEnv, self, Outer) ),
    subject_phrase(Clause, Form, Self, Outer, Subject),
    main_verb(Clause, Verb0, Template), marked_guess(Clause, Env, [Verb0], [Verb]),
    operators(Clause, Env0, Operators),
    verb_chain(Clause, Verb, Operators, Chain, Tense, Adverbs),
    ( has(Clause, asks_how) -> exclude(said_first, Template, Slots) ; Slots = Template ),
    filled_template(Slots, Verb, Clause, Env, Complements, Heavy),
    parts(Clause, Korean), source_last(Korean, Parts),
    convlist(placed(Clause, Form, Verb, Env), Parts, Placed),
    maplist(at_place(Placed), [front, middle, early, close, after, time, late, last],
            [Front, Middle, Early, Close, After0, Times, Late0, Last]),
    reverse(After0, After), reverse(Late0, Late),
    ( Early \== [], append(Inner, [Goal], Complements) -> Filled = [Inner, Early, Goal]
    ; Filled = [Complements, Early] ),
    also(Clause, Also, Either), notes(Clause, Notes), has(Clause, at, At),
    set(clause{at:At, chain:Chain, self:Self, fronted:Fronted, front:Front, middle:[Also, Adverbs, Middle]},
        Subject, English0),
    value(English0, delayed, [], Delayed), value(English0, postponed, [], Postponed),
    set(English0, [after=[Delayed, Filled, Notes, Close, After, Times, Either, Heavy, Late, Postponed, Last]],
        English1),
    with_form(Form, Clause, Tense, Env0, English1, English2),
    with_negative_word(English2, Clause, English3),
    ( has(Env0, informal, true) -> set(English3, [informal=true], English) ; English = English3 ).

said_first(Item) :- Item \= slot(_, _, _).

% Adjuncts are mirrored, but "from" stays before "to".
source_last([From, To|Parts], [To, From|Parts]) :-
    has(From, role, Role), memberchk(Role, [source, from]), has(To, role, End), memberchk(End, [goal, until]),
    !.
source_last([Part|Parts0], [Part|Parts]) :- !, source_last(Parts0, Parts).
source_last([], []).

at_place(Placed, Place, Phrases) :-
    (   Placed == [] -> Phrases = []
    ;   Placed = [Own-Phrase|Others], ( Own == Place -> Phrases = [Phrase|More] ; Phrases = More ),
        at_place(Others, Place, More)
    ).

operators(Clause, Env, Operators) :-
    has(Clause, operators, Own),
    (   has(Clause, mood, deliberation), \+ memberchk(past, Own), has(Clause, ending, final(_, _)),
        \+ ( member(Modal, Own), memberchk(Modal, [can, must, should, permitted, may]) )
    ->  (   ( is_adjective(Clause) ; class_in(Clause, [state, know]) ) -> Added = []
        ;   part(Clause, adverb, Why), has(Why, word, 왜) -> Added = []
        ;   (   sense_has(Clause, it)
            ;   part(Clause, subject, Subject),
                \+ ( has(Subject, word, Word), memberchk(Word, [나, 저, 우리]) )
            )
        ->  Added = [will]
        ;   Added = [should]
        ),
        append(Own, Added, Operators)
    ;   plays(Clause, reporting), \+ part(Clause, subject, _), \+ has(Clause, understood),
        has(Clause, tense, present), has(Clause, ending, final(_, _))
    ->  Operators = [passive|Own]
    ;   has(Clause, mood, question), selectchk(experience, Own, ever, Asked) -> Operators = Asked
    ;   has(Env, opinion, true), append(Inner, [must], Own), \+ memberchk(not, Inner)
    ->  append(Inner, [should], Operators)
    ;   has(Env, formal, true), append(Inner, [can, past], Own), \+ memberchk(not, Inner),
        \+ has(Clause, tense_carried), \+ class_of(Clause, perception), \+ has(Clause, proportional),
        \+ ( part(Clause, subject, Thing), \+ class_in(Thing, [agent, territory]) )
    ->  append(Inner, [able, past], Operators)
    ;   has(Env, reported, true), \+ memberchk(past, Own), \+ memberchk(should, Own)
    ->  append(Own, [past], Operators)
    ;   has(Env, spoken, true), select(must, Own, have_to, Spoken), \+ memberchk(not, Own)
    ->  Operators = Spoken
    ;   Operators = Own
    ).

% 도 is "also" before the verb, or "either" after a negative one.
also(Clause, Also, []) :- has(Clause, also, State), !, ( State == wanted -> Also = [also] ; Also = [] ).
also(Clause, Also, Either) :-
    (   part(Clause, _, Part), holds(Part, focus, also), \+ has(Part, kind, quantity),
        \+ has(Part, type, modifier), \+ plays(Part, negative), \+ holds(Part, focus, only),
        \+ ( has(Part, role, Role), memberchk(Role, [without, among, despite, standard, except_for]) ),
        \+ ( part(Part, conjunct, First), has(First, marker, conjunction(as_well_as)) ),
        \+ ( part(Part, determiner, Any), ( plays(Any, negative) ; plays(Any, wh) ) ),
        \+ ( part(Clause, adverb, Adverb), sense(Adverb, Sense), sense_template(Sense, [also]) )
    ->  (   \+ negated(Clause) -> Also = [also], Either = []
        ;   plays(Part, personal) -> Also = [], Either = [either]
        ;   Also = [], Either = []
        )
    ;   Also = [], Either = []
    ).

% A question word goes first. As the subject it is there already.
with_question_word(Clause0, Env, Clause, Fronted) :-
    has(Env, question, true),
    (   parts(Clause0, Parts0), append(Before, [Part0|After], Parts0), \+ is_clause(Part0), asks_what(Part0)
    ->  (   has(Part0, role, subject), \+ has(Clause0, there)
        ->  set(Clause0, [asks_subject=true], Clause), Fronted = []
        ;   has(Part0, role, subject)
        ->  noun_phrase(Part0, subject, Env, Fronted), set(Clause0, [subject_fronted=true], Clause)
        ;   degree_adverb(Part0), is_adjective(Clause0)
        ->  set(Clause0, [asks_how=true], Clause), adjective_phrase(Clause0, Env, Fronted)
        ;   \+ has(Part0, role, subject),
            (   has(Part0, word, 얼마나), \+ part(Part0, _, _)
            ->  (   main_verb(Clause0, Verb, _),
                  ( memberchk(Verb, [take, wait, stay, last, live]) ; Verb == be, sense_has(Clause0, it) )
                ->  Fronted = [how, long]
                ;   Fronted = [how, much]
                )
            ;   has(Part0, slot) -> noun_phrase(Part0, object, Env, Fronted)
            ;   adjunct(Part0, Env, Fronted)
            ),
            set(Part0, [fronted=true], Part), append(Before, [Part|After], Parts),
            set(Clause0, [parts=Parts], Clause)
        )
    ;   asks_what(Clause0), set(Clause0, [asks_how=true], Clause), Fronted = how
    ),
    !.
with_question_word(Clause, _, Clause, []).

with_form(Form, Clause, Tense, Env, English0, English) :-
    has(Clause, mood, Mood),
    (   Form = continuing(Inner) -> Features = [form=Inner]
    ;   memberchk(Form, [infinitive, object_infinitive]) -> Features = [form=base, marker=to]
    ;   Form == bare -> Features = [form=base]
    ;   Form == gerund
    ->  has(English0, chain, Chain0), exclude(==(verb([be], ing)), Chain0, Chain),
        Features = [form=ing, chain=Chain]
    ;   Form == participle -> has(English0, chain, Chain), participle(Chain, Features)
    ;   Form == main, has(Clause, attitude, ongoing), \+ part(Clause, subject, _)
    ->  Features = [form=ing, subject=[]]
    ;   Form == main, has(Clause, attitude, noting), \+ is_adjective(Clause), \+ sense_has(Clause, copula),
        \+ part(Clause, subject, _), \+ has(Clause, understood)
    ->  Features = [form=Tense, subject=[], agreement=plural]
    ;   Mood == request, is_adjective(Clause)
    ->  Features = [form=present, subject=['I', hope, you], agreement=plural]
    ;   memberchk(Mood, [command, request])
    ->  (   \+ has(Env, elided), ( Mood == request ; operator(Clause, benefactive), has(Clause, polite) )
        ->  Features = [form=imperative, marker=please]
        ;   Features = [form=imperative]
        )
    ;   Mood == proposal
    ->  ( has(Env, elided) -> Features = [form=base] ; Features = [form=base, subject='let\'s'] )
    ;   Form == main, Mood == question, has(Clause, confirming), has(English0, fronted, []),
        \+ has(Clause, asks_subject)
    ->  has(English0, after, After), Features = [form=Tense, after=[After, ',', right]]
    ;   has(Clause, subjunctive) -> Features = [form=past, agreement=plural]
    ;   Form == main, memberchk(Mood, [question, deliberation]), \+ has(Clause, asks_subject)
    ->  Features = [form=Tense, inverted=true]
    ;   Features = [form=Tense]
    ),
    set(English0, Features, English).

% A participle or an adjective stands without its "be".
participle([verb([be], participle)|Chain], [form=participle, chain=Chain]) :- !.
participle([verb([be], none)], [form=base, chain=[]]) :- !.
participle(_, [form=ing]).

% "Not anyone came" is "no one came", and "there is not a book" is "there is no book".
with_negative_word(English0, Clause, English) :-
    has(English0, chain, [not|Chain]), part(Clause, subject, Subject),
    (   has(Clause, there)
    ->  has(English0, after, [Phrase0|After]), negative(Subject, Phrase0, Phrase),
        Features = [after=[Phrase|After]]
    ;   has(English0, subject, Phrase), is_dict(Phrase, np), has(Phrase, head, [neither|_]) -> Features = []
    ;   universal(Subject), \+ has(Clause, mood, question), has(English0, subject, Phrase)
    ->  Features = [subject=[not, Phrase]]
    ;   part(Subject, determiner, Any), ( plays(Any, negative) ; plays(Any, wh), holds(Subject, focus, also) )
    ->  has(English0, subject, Phrase0), is_dict(Phrase0, np), set(Phrase0, [determiner=no], Phrase),
        Features = [subject=Phrase]
    ;   ( plays(Subject, negative) ; plays(Subject, wh), holds(Subject, focus, also) ),
        has(English0, subject, Phrase0), negative(Subject, Phrase0, Phrase), Features = [subject=Phrase]
    ),
    !,
    set(English0, [chain=Chain|Features], English).
with_negative_word(English, _, English).

negative(_, Phrase0, Phrase) :-
    is_dict(Phrase0, np), has(Phrase0, head, [Any]),
    memberchk(Any-No, [anyone-[no, one], anything-[nothing]]), !, set(Phrase0, [head=No], Phrase).
negative(_, Phrase0, Phrase) :-
    is_dict(Phrase0, np), has(Phrase0, head, [[[anything, that], Words]]), !,
    set(Phrase0, [head=[nothing, that, Words]], Phrase).
negative(Subject, Phrase0, Phrase) :-
    is_dict(Phrase0, np),
    ( has(Subject, kind, common) ; part(Subject, compound, Noun), has(Noun, kind, common) ),
    \+ has(Phrase0, determined),
    (   has(Phrase0, number, open(Choice, Options0))
    ->  findall(option(Value, Cost, [], Number), member(option(Value, Cost, _, Number), Options0), Options),
        set(Phrase0, [number=open(Choice, Options), determiner=no], Phrase)
    ;   set(Phrase0, [determiner=no], Phrase)
    ).

% 모두가 오지는 않았다: "not everyone came". With 모두 alone it is each who did not.
universal(Subject) :- has(Subject, word, 모두), has(Subject, marker, case(가)), !.
universal(Subject) :- part(Subject, determiner, All), has(All, word, 모든), !.
universal(Subject) :- has(Subject, word, Word), memberchk(Word, [모든것, 모든사람]).
