:- encoding(utf8).
:- module(korean_morphology,
          [ morphology/3,               % +Text, +Options, -Words
            synthesise/2                % +Morphemes, -Form
          ]).
/** <module> Korean morphological analysis

Each run of Hangul is cut into morphemes in every way that the dictionary and the rules of
conjugation allow. The cheapest readings are then ranked by their neighbours. docs/morphology.md
describes the tags, the keys and the costs.
*/
:- use_module(morphology/tables).
:- use_module(morphology/inventory).
:- use_module(morphology/known_nouns).
:- use_module(morphology/lattice, [survey/2, survey_keys//1]).
:- use_module(morphology/neighbours).
:- use_module(morphology/search, [run_readings/4]).
:- use_module(morphology/synthesis).
:- use_module(morphology/tokens).
:- use_module(morphology/vocabulary).
:- use_module(morphology/vote).

:- dynamic indexed_for/1, analysed/5.

cache_limit(12_000).
longest_run(40).

%!  morphology(+Text:string, +Options, -Words) is det.
%   Words has a word(Position, Form, Readings) for each stretch between white space. Readings has
%   one to four of reading(Cost, Morphemes), the best first and at cost 0. A morpheme is
%   morpheme(Form, Tag, Key, Notes). The option tagger(false) does without the tagger's vote.
morphology(Text, Options, Words) :-
    refresh,
    text_words(Text, Spaced),
    (   memberchk(tagger(false), Options) -> Votes = [] ; tagged(Text, Votes) ),
    words_tasks(Spaced, Votes, Tasks),
    solved(Tasks, Candidates),
    rank_in_context(Candidates, Ranked),
    foldl(word, Spaced, Words, 1-Ranked, _).

refresh :-
    dictionary_version(Version),
    (   indexed_for(Version)
    ->  cache_limit(Limit),
        (   flag(korean_analysed, Count, Count), Count > Limit -> forget ; true )
    ;   retractall(indexed_for(_)),
        forget,
        index_inventory,
        assertz(indexed_for(Version))
    ).

forget :-
    retractall(analysed(_, _, _, _, _)),
    flag(korean_analysed, _, 0),
    forget_rests,
    forget_words.

%   A task for each token: done(Candidates), or new(run(Hash, Run, Left, Tagged), Plan).
words_tasks([], _, []).
words_tasks([_-Tokens|Words], Votes0, Tasks) :-
    tokens_tasks(Tokens, [], Votes0, Votes, Tasks, More),
    words_tasks(Words, Votes, More).

tokens_tasks([], _, Votes, Votes, Tail, Tail).
tokens_tasks([Token|Tokens], Before, Votes0, Votes, [Task|More], Tail) :-
    (   Token = symbol(Form, Tag)
    ->  Votes1 = Votes0,
        candidate(0-[morpheme(Form, Tag, Form, [])], Only),
        Task = done([Only])
    ;   Token = hangul(Run),
        (   Votes0 = [Tagged|Votes1] -> true ; Tagged = none, Votes1 = [] ),
        left_context(Before, Left),
        run_task(Run, Left, Tagged, Task)
    ),
    tokens_tasks(Tokens, [Token|Before], Votes1, Votes, More, Tail).

%   What a run of Hangul is attached to, given the word's earlier tokens, nearest first.
left_context([symbol(_, 'SN')|_], m('SN', '', long)) :- !.
left_context([symbol(Form, Tag)|_], m('SL', '', long)) :-
    (   memberchk(Tag, ['SL', 'SH'])
    ;   Tag == 'SW', \+ sub_atom('▲△■◆●※=*#@', _, _, _, Form)
    ),
    !.
left_context([symbol(Mark, 'SS'), Quoted|_], m('SS', '', Size)) :-
    \+ sub_atom('([{<“‘「『《〈【〔（«—―', _, _, _, Mark),
    !,
    (   Mark \== ')', ends_sentence(Quoted) -> Size = sentence ; Size = long ).
left_context([symbol('.', _), symbol(_, 'SL')|_], m('SL', '', long)) :- !.
left_context(_, start).

ends_sentence(symbol(_, 'SF')).
ends_sentence(hangul(Run)) :- sub_atom(Run, _, 1, 0, Last), memberchk(Last, [다, 요, 까, 냐, 라, 자]).

run_task(Run, Left, Tagged, Task) :-
    term_hash(Run-Left-Tagged, Hash),
    (   analysed(Hash, Run, Left, Tagged, Known)
    ->  Task = done(Known)
    ;   Task = new(run(Hash, Run, Left, Tagged), Plan),
        ( short_run(Run), noun_and_rest(Run, Tagged, Split) -> Plan = Split ; surveys(Run, Plan) )
    ).

short_run(Run) :- atom_length(Run, Length), longest_run(Longest), Length =< Longest.

%   Text with no spaces at all is analysed a stretch at a time, so that the work stays linear.
surveys(Run, [Survey|Surveys]) :-
    longest_run(Longest),
    (   sub_atom(Run, Longest, _, 0, Rest), Rest \== ''
    ->  sub_atom(Run, 0, Longest, _, Beginning), survey(Beginning, Survey), surveys(Rest, Surveys)
    ;   survey(Run, Survey), Surveys = []
    ).

%   One request serves all the tasks. Where the short cut then fails, there is a second round.
solved(Tasks0, Candidates) :-
    foldl(task_keys, Tasks0, Keys, []),
    fetch_words(Keys),
    maplist(attempted, Tasks0, Tasks),
    (   maplist(done, Tasks, Candidates) -> true ; solved(Tasks, Candidates) ).

done(done(Candidates), Candidates).

task_keys(done(_)) --> [].
task_keys(new(_, Plan)) --> ( { is_list(Plan) } -> foldl(survey_keys, Plan) ; split_keys(Plan) ).

attempted(done(Candidates), done(Candidates)).
attempted(new(New, Plan), Task) :-
    New = run(Hash, Run, Left, Tagged),
    (   ( is_list(Plan) -> readings(Plan, Left, Tagged, Readings) ; split_readings(Plan, Left, Readings) )
    ->  maplist(candidate, Readings, Candidates),
        assertz(analysed(Hash, Run, Left, Tagged, Candidates)),
        flag(korean_analysed, Count, Count + 1),
        Task = done(Candidates)
    ;   surveys(Run, Surveys), Task = new(New, Surveys)
    ).

readings([Survey|Surveys], Left, Tagged, Readings) :-
    (   Surveys == []
    ->  vote(Tagged, Vote), run_readings(Survey, Left, Vote, Readings)
    ;   run_readings(Survey, Left, none, [_-First|_]),
        readings(Surveys, start, none, [_-Others|_]),
        append(First, Others, Morphemes),
        Readings = [0-Morphemes]
    ).

word(Form-Tokens, word(Position, Form, Readings), Position-Ranked0, Next-Ranked) :-
    Next is Position + 1,
    same_length(Tokens, Own),
    append(Own, Ranked, Ranked0),
    combined(Own, Combined),
    maplist(reading, Combined, Readings).

reading(Cost-Morphemes, reading(Cost, Morphemes)).

combined([Ranked], Rivals) :- !, rivals(Ranked, Rivals).
combined([Ranked|Tokens], Best) :-
    rivals(Ranked, Firsts),
    combined(Tokens, Rests),
    maplist(before_each(Rests), Firsts, Products),
    append(Products, All),
    keysort(All, Sorted),
    at_most_four(Sorted, Best).

before_each(Rests, First, Readings) :- maplist(followed_by(First), Rests, Readings).

followed_by(A-First, B-Rest, Cost-Morphemes) :-
    Cost is A + B,
    append(First, Rest, Morphemes).

%   The best reading, those close to it, and the best for each other predicate stem and for a noun.
rivals([Best|Others], [Best|Rivals]) :-
    (   Others == []
    ->  Rivals = []
    ;   Best = _-Morphemes,
        stem(Morphemes, Stem),
        sort_rivals(Others, [Stem], [Morphemes], Stems, Close),
        append(Stems, Close, Wanted),
        at_most_four([Best|Wanted], [_|Kept]),
        keysort(Kept, Rivals)
    ).

sort_rivals([], _, _, [], []).
sort_rivals([Cost-Morphemes|Others], Seen, Given, Stems, Close) :-
    stem(Morphemes, Stem),
    (   \+ memberchk(Stem, Seen), rival_margin(Stem, Margin), Cost =< Margin
    ->  Stems = [Cost-Morphemes|Stems1], Close = Close1, Seen1 = [Stem|Seen]
    ;   Cost =< 20, \+ memberchk(Morphemes, Given)
    ->  Stems = Stems1, Close = [Cost-Morphemes|Close1], Seen1 = Seen
    ;   Stems = Stems1, Close = Close1, Seen1 = Seen
    ),
    sort_rivals(Others, Seen1, [Morphemes|Given], Stems1, Close1).

stem([morpheme(_, Tag, Key, Notes)|_], Stem) :-
    (   Notes = [guessed|_] -> Stem = none
    ;   memberchk(Tag, ['VV', 'VA']) -> Stem = Key-Notes
    ;   memberchk(Tag, ['NNG', 'NP']) -> Stem = noun
    ;   Stem = none
    ).

rival_margin(_-_, 85).
rival_margin(noun, 45).

at_most_four([A, B, C, D|_], [A, B, C, D]) :- !.
at_most_four(Few, Few).
