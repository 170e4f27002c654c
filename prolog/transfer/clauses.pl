:- encoding(utf8).
:- module(transfer_clauses, [simple_clause/4]).
/** <module> One clause in English order

Subject, verb, the template's slots, then adjuncts in the mirror image of their Korean order. What
opens the Korean sentence, such as a connective, a setting or a condition, opens the English one.

Env is a dict of what the words around a phrase need it to know: `negative`, `question`, `tense`,
`self` (the subject's pronoun), `governor`, `spoken`, `reported`, `elided` and `antecedent`.
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(adjuncts).
:- use_module(links).
:- use_module(noun_clauses).
:- use_module(noun_phrases).
:- use_module(operators).
:- use_module(pronouns).
:- use_module(restructuring).
:- use_module(subjects).
:- use_module(templates).
:- use_module(words).

%!  simple_clause(+Clause, +Form, +Env, -English) is det.
simple_clause(Clause0, Form, Env0, English) :-
    restructured(Clause0, Form, Env0, Clause1),
    self_pronoun(Clause1, Env0, Self),
    inner_env(Clause1, Self, Env0, Env),
    with_question_word(Clause1, Env, Clause, Fronted),
    ( has(Env0, elided, Elided) -> set(Env, [elided=Elided], SubjectEnv) ; SubjectEnv = Env ),
    ( has(Env0, self, Above) -> set(SubjectEnv, [self=Above], Outer) ; unset(SubjectEnv, self, Outer) ),
    subject_phrase(Clause, Form, Self, Outer, Subject),
    main_verb(Clause, Verb0, Template), marked_guess(Clause, Env, [Verb0], [Verb]),
    operators(Clause, Env0, Operators),
    verb_chain(Clause, Verb, Operators, Chain, Tense, Adverbs),
    (   has(Clause, asks_how) -> Complements = [], Heavy = []
    ;   filled_template(Template, Verb, Clause, Env, Complements, Heavy)
    ),
    parts(Clause, Korean), source_last(Korean, Parts),
    convlist(placed(Clause, Form, Verb, Env), Parts, Placed),
    maplist(at_place(Placed), [front, middle, close, after, time, last],
            [Front, Middle, Close, After0, Times, Last]),
    reverse(After0, After),
    also(Clause, Also), notes(Clause, Notes), has(Clause, at, At),
    set(clause{at:At, chain:Chain, self:Self, fronted:Fronted, front:Front, middle:[Also, Adverbs, Middle]},
        Subject, English0),
    value(English0, delayed, [], Delayed), value(English0, postponed, [], Postponed),
    set(English0, [after=[Delayed, Complements, Notes, Close, After, Times, Heavy, Postponed, Last]],
        English1),
    with_form(Form, Clause, Tense, Env0, English1, English2),
    with_negative_word(English2, Clause, English).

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

inner_env(Clause, Self, Env0, Env) :-
    ( ( negated(Clause) ; has(Clause, implicitly_negative) ) -> Negative = true ; Negative = false ),
    (   has(Clause, mood, Mood), memberchk(Mood, [question, deliberation]) -> Question = true
    ;   Question = false
    ),
    ( operator(Clause, will) -> Tense = future ; value(Clause, tense, present, Tense) ),
    unset(Env0, elided, Env1), unset(Env1, label, Unlabelled), unset(Unlabelled, that_optional, Env2),
    ( has(Clause, mood, command) -> Command = true ; Command = false ),
    (   Tense == present, has(Clause, mood, statement), has(Clause, operators, Own), subtract(Own, [not], [])
    ->  Habitual = true
    ;   Habitual = false
    ),
    set(Env2,
        [command=Command, habitual=Habitual, self=Self, negative=Negative, question=Question, tense=Tense],
        Env).

operators(Clause, Env, Operators) :-
    has(Clause, operators, Own),
    (   has(Clause, mood, deliberation), \+ memberchk(past, Own), has(Clause, ending, final(_, _)),
        \+ ( member(Modal, Own), memberchk(Modal, [can, must, should, permitted, may]) )
    ->  (   ( is_adjective(Clause) ; class_in(Clause, [state, know]) ) -> Added = []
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
    ;   has(Env, reported, true), \+ memberchk(past, Own), \+ memberchk(should, Own)
    ->  append(Own, [past], Operators)
    ;   has(Env, spoken, true), select(must, Own, have_to, Spoken), \+ memberchk(not, Own)
    ->  Operators = Spoken
    ;   Operators = Own
    ).

also(Clause, Words) :-
    (   \+ negated(Clause), part(Clause, _, Part), holds(Part, focus, also), \+ has(Part, kind, quantity),
        \+ has(Part, type, modifier), \+ plays(Part, negative),
        \+ ( part(Part, determiner, Any), plays(Any, negative) ),
        \+ ( part(Clause, adverb, Adverb), sense(Adverb, Sense), sense_template(Sense, [also]) )
    ->  Words = [also]
    ;   Words = []
    ).

% A question word goes first. As the subject it is there already.
with_question_word(Clause0, Env, Clause, Fronted) :-
    has(Env, question, true),
    (   parts(Clause0, Parts0), append(Before, [Part0|After], Parts0), \+ is_clause(Part0), asks_what(Part0)
    ->  (   has(Part0, role, subject), \+ has(Clause0, there)
        ->  set(Clause0, [asks_subject=true], Clause), Fronted = []
        ;   degree_adverb(Part0), is_adjective(Clause0)
        ->  set(Clause0, [asks_how=true], Clause), adjective_phrase(Clause0, Env, Fronted)
        ;   \+ has(Part0, role, subject),
            (   has(Part0, word, 얼마나), \+ part(Part0, _, _)
            ->  (   main_verb(Clause0, Verb, _), memberchk(Verb, [take, wait, stay, last, live])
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

%!  placed(+Clause, +Form, +Verb, +Env, +Part, -Placed) is semidet.
%   Placed is Place-Phrase for a part that is neither the subject nor in the template.
placed(Clause, Form, Verb, Env, Part, Placed) :-
    \+ has(Part, slot), \+ has(Part, type, gap), \+ has(Part, fronted),
    has(Part, role, Role),
    once(place(Role, Part, Clause, Form, Verb, Env, Placed)),
    Placed \== nowhere.

place(adverb, Part, Clause, _, _, _, nowhere) :- degree_adverb(Part), main_verb(Clause, _, [adjective(_)|_]).
place(adverb, Part, _, _, Verb, Env, Placed) :-
    sense(Part, Sense), sense_template(Sense, [Word]), memberchk(Word, [very, too, so, quite]),
    class_of(Part, intensity), adverb_phrase(Part, Env, Phrase),
    (   Verb == be -> Placed = middle-Phrase
    ;   Word == quite -> Placed = middle-Phrase
    ;   Placed = close-[Phrase, much]
    ).
place(adverb, Part, Clause, _, _, _, nowhere) :-
    has(Part, word, Word), (   Word == 바로 -> sense_has(Clause, copula)
    ;   memberchk(Word, [단지, 오직, 그저, 다만]) -> operator(Clause, only)
    ;   memberchk(Word, [또는, 혹은]), \+ has(Part, id, 1)
    ).
place(adverb, Part, Clause, _, _, _, nowhere) :- operator(Clause, never), sense_has(Part, neg(ever)).
place(adverb, Part, _, _, _, Env, close-from(At, completely)) :-
    has(Part, word, 다), \+ ( has(Env, self, Self), memberchk(Self, [we, they, you]) ), has(Part, at, At).
place(time, Part, Clause, _, _, Env, time-[a, Unit]) :-
    ( has(Part, count, 1), class_of(Part, time_unit) ; has(Part, word, 하루) ), has(Part, marker, case(에)),
    part(Clause, _, Amount), precedes(Part, Amount), ( has(Amount, kind, quantity) ; part(Amount, count, _) ),
    english(Part, Env, Words), last(Words, Unit).
place(adverb, Part, _, _, Verb, Env, close-Phrase) :-
    is_adjective(Part), memberchk(Verb, [become, stay, remain]), adjective_phrase(Part, Env, Phrase).
place(adverb, Part, _, _, _, _, nowhere) :-
    has(Part, word, Word), memberchk(Word, [만약, 만일, 비록, 설령, 마치, 왜냐하면]).
place(_, Part, Clause, _, _, _, nowhere) :-
    has(Part, word, 서로), has(Clause, word, 다르), has(Part, marker, none).
place(adverb, Part, Clause, _, _, _, nowhere) :-
    has(Part, word, 좀), has(Clause, mood, Mood), Mood \== statement.
place(adverb, Part0, Clause, Form, _, Env, Place-Phrase) :-
    (   part(Clause, standard, _), class_of(Part0, manner) -> set(Part0, [compared=true], Part)
    ;   Part = Part0
    ),
    adjunct(Part, Env, Words),
    adverb_place(Part, Clause, Form, Env, Place),
    (   Place == front, \+ has(Part, category, symbol),
        \+ ( sense(Part, Sense), sense_template(Sense, [Word]),
             memberchk(Word, [and, but, so, or, then, maybe, perhaps, please]) )
    ->  Phrase = [Words, ',']
    ;   Phrase = Words
    ).
place(link, Part, Clause, _, Verb, Env, Place-[Phrase, Comma]) :-
    has(Part, ending, link(manner)), is_adjective(Part), has(Part, operators, []),
    sense(Part, Sense), sense_template(Sense, [First|_]), First \== to,
    forall(part(Part, Role, Inner), ( Role == idiom ; Role == adverb, degree_adverb(Inner) )),
    (   in_group(Verb, takes_complement) -> adjective_phrase(Part, Env, Phrase)
    ;   manner_adverb(Part, Env, Phrase)
    ),
    (   has(Part, comma), opens(Part, Clause) -> Place = front, Comma = ','
    ;   Comma = [],
        ( operator(Clause, passive), \+ in_group(Verb, takes_complement) -> Place = middle ; Place = close )
    ).
place(link, Part, Clause, Form, _, Env, Placed) :-
    subordinate(Part, Clause, Env, Allowed, Phrase),
    (   memberchk(Form, [main, finite]), \+ has(Part, place), opens(Part, Clause), \+ has(Clause, gap),
        ( Allowed == either ; has(Part, comma), \+ has(Part, ending, link(saying)) )
    ->  Placed = front-[Phrase, ',']
    ;   has(Part, ending, link(saying)) -> Placed = last-[',', Phrase]
    ;   Placed = last-Phrase
    ).
place(quotation, Part, Clause, _, Verb, Env, close-[As, Phrase]) :-
    sense_has(Part, copula), has(Part, operators, []), parts(Part, [Name0]),
    ( part(Clause, object, _) ; operator(Clause, passive) ; class_of(Clause, call) ; Verb == be ),
    carry([quoted], Part, Name0, Name), noun_phrase(Name, object, Env, Phrase),
    ( ( class_of(Clause, call) ; memberchk(Verb, [call, name, consider, be]) ) -> As = [] ; As = as ).
place(quotation, Part, Clause, main, _, Env, front-[Phrase, ',']) :-
    has(Part, quoted),
    ( has(Part, quoted, closing) -> true ; part(Clause, subject, Speaker), precedes(Part, Speaker) ),
    quotation(Part, Env, [_Comma|Phrase]).
place(quotation, Part, Clause, _, Verb, Env0, last-Phrase) :-
    (   memberchk(Verb, [say, think, know, hope, believe]),
        forall(part(Clause, Role, _), memberchk(Role, [subject, quotation, adverb]))
    ->  set(Env0, [that_optional=true], Env)
    ;   Env = Env0
    ),
    quotation(Part, Env, Phrase).
place(caused, Part, _, _, _, Env, close-Phrase) :-
    has(Part, form, Form), clause_phrase(Part, Form, Env, Phrase).
place(standard, Part, Clause, _, _, Env, after-[more, Phrase]) :-
    \+ is_adjective(Clause), \+ part(Clause, adverb, _), \+ part(Clause, link, _), adjunct(Part, Env, Phrase).
place(as_much_as, Part, Clause, _, _, Env, close-[as, Phrase]) :-
    is_adjective(Clause), noun_phrase(Part, object, Env, Phrase).
place(Role, Part, Clause, _, _, Env, middle-Phrase) :-
    plays(Clause, distance), memberchk(Role, [measure, duration]), noun_phrase(Part, object, Env, Phrase).
place(duration, Part, _, _, Verb, Env, close-Phrase) :-
    memberchk(Verb, [take, last, spend, pass]), noun_phrase(Part, object, Env, Phrase).
place(Role, Part, Clause, Form, _, Env, Place-Phrase) :-
    adjunct(Part, Env, Words),
    (   memberchk(Form, [main, finite]), \+ has(Clause, gap), opens(Part, Clause),
        sets_scene(Role, Part, Clause, Form)
    ->  Place = front, Phrase = [Words, ',']
    ;   Phrase = Words,
        (   memberchk(Role, [time, duration]) -> Place = time
        ;   memberchk(Role, [object, measure]) -> ( plays(Part, partitive) -> Place = middle ; Place = close )
        ;   Place = after
        )
    ).

% Nothing but connectives and other openers stands before Part.
opens(Part, Clause) :-
    \+ ( part(Clause, _, Other), has(Other, slot), precedes(Other, Part) ).

sets_scene(Role, _, _, _) :-
    memberchk(Role, [theme, according_to, addressee, in_the_case_of, despite, unlike]), !.
sets_scene(_, Part, Clause, main) :-
    has(Clause, mood, statement), \+ has(Clause, there),
    (   has(Part, comma) -> true
    ;   has(Part, id, 1), has(Part, word, 이) -> true
    ;   part(Clause, subject, Subject), precedes(Part, Subject), weight(Clause, Weight), Weight > 5,
        \+ has(Part, role, recipient), \+ has(Part, role, standard), \+ has(Part, role, agent)
    ).

adverb_place(Part, Clause, Form, Env, Place) :-
    (   has(Part, category, interjection) -> Place = front
    ;   has(Part, category, symbol) -> ( opens(Part, Clause) -> Place = front ; Place = last )
    ;   has(Env, negative, true), sense_has(Part, neg(_)) -> Place = time
    ;   sense(Part, Sense), sense_template(Sense, [Word]),
        memberchk(Word, [also, just, still, already, never, always])
    ->  Place = middle
    ;   class_in(Part, [connective, stance])
    ->  ( memberchk(Form, [main, finite]), opens(Part, Clause) -> Place = front ; Place = middle )
    ;   class_of(Part, when)
    ->  (   Form == main, has(Clause, mood, statement), part(Clause, subject, Subject),
            precedes(Part, Subject), has(Part, comma)
        ->  Place = front
        ;   ends_in_ly(Part) -> Place = middle
        ;   Place = time
        )
    ;   sense(Part, Sense), sense_template(Sense, [_, _|_]) -> Place = close
    ;   class_in(Part, [frequency, focus])
    ->  ( sense(Part, Sense), sense_template(Sense, [again]) -> Place = close ; Place = middle )
    ;   ends_in_ly(Part),
        ( class_of(Part, intensity) ; weight(Clause, Weight), Weight > 4 ; operator(Clause, passive) )
    ->  Place = middle
    ;   Place = close
    ).

ends_in_ly(Part) :- is_adjective(Part), !.
ends_in_ly(Part) :-
    sense(Part, Sense), sense_template(Sense, [Word]), sub_atom(Word, _, _, 0, ly),
    \+ memberchk(Word, [early, daily, lately]).

with_form(Form, Clause, Tense, Env, English0, English) :-
    has(Clause, mood, Mood),
    (   Form = continuing(Inner) -> Features = [form=Inner]
    ;   memberchk(Form, [infinitive, object_infinitive]) -> Features = [form=base, marker=to]
    ;   Form == bare -> Features = [form=base]
    ;   Form == gerund
    ->  has(English0, chain, Chain0), exclude(==(verb([be], ing)), Chain0, Chain),
        Features = [form=ing, chain=Chain]
    ;   Form == participle -> has(English0, chain, Chain), participle(Chain, Features)
    ;   memberchk(Mood, [command, request])
    ->  (   \+ has(Env, elided), ( Mood == request ; operator(Clause, benefactive), has(Clause, polite) )
        ->  Features = [form=imperative, marker=please]
        ;   Features = [form=imperative]
        )
    ;   Mood == proposal
    ->  ( has(Env, elided) -> Features = [form=base] ; Features = [form=base, subject='let\'s'] )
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
negative(Subject, Phrase0, Phrase) :-
    is_dict(Phrase0, np), has(Subject, kind, common), \+ has(Phrase0, determined),
    (   has(Phrase0, number, open(Choice, Options0))
    ->  findall(option(Value, Cost, [], Number), member(option(Value, Cost, _, Number), Options0), Options),
        set(Phrase0, [number=open(Choice, Options), determiner=no], Phrase)
    ;   set(Phrase0, [determiner=no], Phrase)
    ).
