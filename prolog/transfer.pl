:- encoding(utf8).
:- module(transfer, [transfer/3, utterance_part/3]).
/** <module> From a Korean frame to English phrases

The modules under transfer/ each handle one construction and call one another as constructions nest.
english/generation.pl describes the phrases that they build.
*/
:- use_module(meaning/features).
:- use_module(meaning/frames).
:- use_module(transfer/adjuncts).
:- use_module(transfer/links).
:- use_module(transfer/words).

%!  transfer(+Utterance, +Options, -Phrase) is det.
transfer(Utterance, Options, [Opening, Phrases]) :-
    option(mark_unknown(Mark), Options, false),
    parts(Utterance, Parts),
    (   last(Parts, Last), \+ is_clause(Last), \+ ( holds(Last, stop, Stop), Stop \== (:) ) -> Label = true
    ;   Label = false
    ),
    ( memberchk(aside(true), Options) -> Opening = [] ; Opening = new_sentence ),
    maplist(utterance_part(env{mark_unknown:Mark, label:Label}), Parts, Phrases).

%!  utterance_part(+Env, +Frame, -Phrase) is det.
%   A sentence or a fragment, with its punctuation.
utterance_part(Env0, Quoted, [Open, Capital, Words, Stops, Close, Rest]) :-
    quotation_marks(Quoted, Open, Close), unset(Quoted, quoted, Frame),
    ( Open \== [], is_clause(Frame) -> Capital = new_sentence ; Capital = [] ),
    (   is_clause(Frame), \+ ( has(Frame, ending, nominal(_)), \+ has(Frame, marker, none) )
    ->  register(Frame, Env0, Env), sentence_phrase(Frame, Env, Words)
    ;   adjunct(Frame, Env0, Words)
    ),
    value(Frame, stop, [], Written), maplist(stop(Frame), Written, Stops),
    (   last(Stops, Stop), memberchk(Stop, ['.', ?, !]) -> Rest = new_sentence
    ;   ( has(Frame, comma) ; has(Frame, category, interjection), Stops == [], \+ has(Frame, role, main) )
    ->  Rest = ','
    ;   Rest = []
    ).

register(Clause, Env0, Env) :-
    (   ( has(Clause, caption) ; has(Clause, attitude, Attitude), memberchk(Attitude, [noting, ongoing]) )
    ->  set(Env0, [terse=true], Env)
    ;   has(Clause, mood, Mood), memberchk(Mood, [command, request]), weight(Clause, Length), Length > 5
    ->  set(Env0, [formal=true, addressing=true], Env)
    ;   has(Clause, ending, final(_, spoken)) -> set(Env0, [spoken=true, informal=true], Env)
    ;   weight(Clause, Weight), Weight > 6 -> set(Env0, [formal=true], Env)
    ;   part(Clause, _, Speaker), has(Speaker, kind, pronoun), has(Speaker, word, Word),
        memberchk(Word, [나, 저, 너, 당신])
    ->  set(Env0, [informal=true], Env)
    ;   Env = Env0
    ).

stop(Frame, Written, Mark) :-
    (   memberchk(Written-Plain, ['。'-'.', '？'-(?), '！'-(!)]) -> true ; Plain = Written ),
    (   Plain == '.', has(Frame, mood, question) -> Mark = (?)
    ;   memberchk(Plain, ['.', ?, !, :, ;, '...', '…']) -> Mark = Plain
    ;   Mark = [glue, verbatim(Plain)]
    ).
