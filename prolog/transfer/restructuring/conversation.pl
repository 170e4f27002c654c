:- encoding(utf8).
:- module(restructuring_conversation,
          [ anyone_at_all/4, asked_for/4,
            what_to_do/4, suggestion/4, favour/4, thanks/4, bare_command/4, courtesy/4, in_progress/4
          ]).
/** <module> Requests, offers and other turns of speech
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').

% 주시겠어요? is "could you", 하시겠어요? is "would you like to", and 주세요 is "please give me".
courtesy(main, _, Clause0, Clause) :-
    has(Clause0, operators, Operators0),
    (   has(Clause0, word, Word), sub_atom(Word, _, 1, 0, 주) -> Favour = true
    ;   memberchk(benefactive, Operators0) -> Favour = true
    ;   Favour = false
    ),
    (   has(Clause0, mood, question), append(Inner, [honorific, will], Operators0)
    ->  ( Favour == true -> Operator = could ; Operator = would_like ),
        append(Inner, [honorific, Operator], Operators)
    ;   Favour == true, has(Clause0, mood, question), append(Inner, [want], Operators0)
    ->  append(Inner, [could], Operators)
    ;   has(Clause0, mood, command), has(Clause0, word, 주), Operators = [benefactive|Operators0]
    ),
    set(Clause0, [operators=Operators], Clause1),
    (   sense(Clause1, sense(Key, verb, [give, slot(obj, [], _)|_], Class, _)), \+ part(Clause1, recipient, _)
    ->  verb_sense(Key, [give, me, slot(obj, [], [])], Class, Sense), set(Clause1, [sense=Sense], Clause)
    ;   Clause = Clause1
    ).

% 뭐 하는 거야?: "what are you doing?"
in_progress(main, Env, Clause0, Clause) :-
    has(Env, spoken, true), has(Clause0, mood, question), has(Clause0, operators, [explanatory]),
    class_of(Clause0, action), set(Clause0, [operators=[progressive]], Clause).

% 도와주세요 is "help me", and 도와드릴게요 is "I will help you".
favour(main, _, Clause0, Clause) :-
    class_of(Clause0, help), sense(Clause0, sense(Key, verb, Template0, Class, _)),
    \+ ( part(Clause0, _, Part), has(Part, slot, obj) ), \+ has(Clause0, understood),
    has(Clause0, mood, Mood),
    (   memberchk(Mood, [command, request, question]) -> Whom = me, Features = []
    ;   ( Mood == deliberation ; operator(Clause0, will), \+ part(Clause0, subject, _) )
    ->  Whom = you, Features = [default_subject='I']
    ),
    selectchk(slot(obj, [], _), Template0, Whom, Template), verb_sense(Key, Template, Class, Sense),
    set(Clause0, [sense=Sense|Features], Clause).

% 보여 주세요 is "show me".
favour(main, _, Clause0, Clause) :-
    ( operator(Clause0, benefactive) -> true ; has(Clause0, word, Word), sub_atom(Word, _, 1, 0, 주) ),
    has(Clause0, mood, Mood),
    (   memberchk(Mood, [command, request]) -> true
    ;   Mood == question, ( operator(Clause0, could) ; operator(Clause0, can) )
    ),
    sense(Clause0, sense(Key, verb, [Own|Slots], Class, _)), Slots \= [me|_],
    ( Own == say -> Verb = tell, part(Clause0, object, _) ; Verb = Own ), in_group(Verb, takes_two_objects),
    \+ ( part(Clause0, _, Part),
         (   has(Part, marker, case(에게))
         ;   has(Part, slot, obj), has(Part, kind, pronoun), \+ plays(Part, wh)
         ) ),
    ( part(Clause0, object, _) -> Template = [Verb, me, slot(obj, [], [])] ; Template = [Verb, me] ),
    verb_sense(Key, Template, Class, Sense), set(Clause0, [sense=Sense], Clause).

% 와 줘서 고마워: "thank you for coming".
thanks(main, _, Clause0, Clause) :-
    has(Clause0, word, Word), memberchk(Word, [고맙, 감사하, 감사드리]), has(Clause0, operators, []),
    has(Clause0, mood, statement), \+ has(Clause0, understood), \+ part(Clause0, subject, _),
    \+ ( part(Clause0, _, Part), has(Part, marker, case(에게)) ),
    take_parts(says_truly, Clause0, Adverbs, Clause1),
    ( Adverbs == [] -> Rest = [slot(에, [for], [])] ; Rest = [very, much, slot(에, [for], [])] ),
    verb_sense(Word, [thank, you|Rest], praise, Sense), set(Clause1, [sense=Sense, mood=command], Clause).

says_truly(Part) :- has(Part, word, Word), memberchk(Word, [정말, 정말로, 진짜, 너무, 대단히, 매우, 참]).

% An order does not name its hearer.
bare_command(main, _, Clause0, Clause) :-
    has(Clause0, mood, command), take_part(subject, Clause0, You, Clause), has(You, word, 너),
    \+ part(You, _, _), has(You, focus, []), \+ has(You, marker, case(가)).

% 좀 쉬는 게 어때?: "why don't you rest?"
suggestion(main, _, Clause0, Clause) :-
    has(Clause0, operators, Operators), append(Inner, [suggestion|Outer], Operators),
    ( memberchk(past, Outer) -> Negative = [not, past] ; Negative = [not] ), append(Inner, Negative, Asked),
    first_sense(왜, [adv], Sense),
    carry([at, last], Clause0, frame{type:modifier, category:adverb, word:왜, sense:Sense, role:adverb, id:0},
          Why),
    set(Clause0, [operators=Asked, mood=question, default_subject=you], Clause1),
    add_part(Why, Clause1, Clause).

% 어떻게 해야 하나요?: "what should I do?"
what_to_do(_, _, Clause0, Clause) :-
    has(Clause0, word, 하), operator(Clause0, Modal), memberchk(Modal, [must, will]),
    \+ ( part(Clause0, _, Part), has(Part, slot, obj) ), parts(Clause0, Parts0),
    select(How, Parts0, What, Parts), has(How, word, 어떻게), !, first_sense(무엇, [pron], Sense),
    set(How, [type=thing, kind=pronoun, word=무엇, sense=Sense, role=object, slot=obj], What),
    has(Clause0, operators, Operators0),
    ( selectchk(must, Operators0, should, Operators) -> true ; Operators = Operators0 ),
    set(Clause0, [parts=Parts, operators=Operators], Clause).

% 누구 없어요? and 뭐 좀 먹을래? ask for a yes or a no.
anyone_at_all(_, _, Clause0, Clause) :-
    has(Clause0, mood, question), parts(Clause0, Parts0), append(Before, [Word0|After], Parts0),
    plays(Word0, wh), has(Word0, marker, none), has(Word0, focus, []),
    ( has(Clause0, word, 없) -> true ; After = [Next|_], has(Next, word, 좀) ), !,
    set(Word0, [free_choice=true], Word), append(Before, [Word|After], Parts),
    set(Clause0, [parts=Parts], Clause).

% 회신 부탁드립니다 and 확인 바랍니다: "please reply", "please check".
asked_for(main, _, Clause0, Clause) :-
    has(Clause0, word, Word), memberchk(Word, [부탁드리, 부탁하, 바라, 요망하]), has(Clause0, tense, present),
    has(Clause0, mood, statement), \+ negated(Clause0), parts(Clause0, Parts0), append(Parts, [Deed], Parts0),
    has(Deed, kind, common), \+ has(Deed, marker, case(가)), has(Deed, word, Noun), atom_concat(Noun, 하, Key),
    first_sense(Key, [verb], Sense), sense_is(Sense, action), \+ sense_is(Sense, happening),
    \+ ( member(Other, Parts), has(Other, slot) ), has(Clause0, speech_level, Level),
    memberchk(Level, [formal, polite]), parts(Deed, Own),
    (   Own == [] -> All = Parts
    ;   Own = [Thing], has(Thing, type, thing), transitive(Sense),
        set(Thing, [role=object, slot=obj], Object), append(Parts, [Object], All)
    ),
    set(Clause0, [sense=Sense, parts=All, operators=[], mood=request], Clause).
