:- encoding(utf8).
:- module(restructuring_conversation, [courtesy/4, in_progress/4]).
/** <module> Requests, offers and other turns of speech
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').

% 주시겠어요? is "could you", 하시겠어요? is "would you like to", and 주세요 is "please give me".
courtesy(main, _, Clause0, Clause) :-
    has(Clause0, operators, Operators0), ( has(Clause0, word, Word), sub_atom(Word, _, 1, 0, 주) -> Favour = true ; memberchk(benefactive, Operators0) -> Favour = true ; Favour = false ),
    (   has(Clause0, mood, question), append(Inner, [honorific, will], Operators0)
    ->  ( Favour == true -> Operator = could ; Operator = would_like ), append(Inner, [honorific, Operator], Operators)
    ;   has(Clause0, mood, command), has(Clause0, word, 주), Operators = [benefactive|Operators0]
    ),
    set(Clause0, [operators=Operators], Clause1),
    (   sense(Clause1, sense(Key, verb, [give, slot(obj, [], _)|_], Class, _)), \+ part(Clause1, recipient, _)
    ->  verb_sense(Key, [give, me, slot(obj, [], [])], Class, Sense), set(Clause1, [sense=Sense], Clause)
    ;   Clause = Clause1
    ).

% 뭐 하는 거야?: "what are you doing?"
in_progress(main, Env, Clause0, Clause) :-
    has(Env, spoken, true), has(Clause0, mood, question), has(Clause0, operators, [explanatory]), class_of(Clause0, action),
    set(Clause0, [operators=[progressive]], Clause).
