:- encoding(utf8).
:- use_module('../../../prolog/korean/morphology').
:- use_module('../../../prolog/korean/morphology/known_nouns').
:- use_module('../../../prolog/korean/morphology/lattice').
:- use_module('../../../prolog/korean/morphology/search').
:- use_module('../../../prolog/korean/morphology/tables').
:- use_module('../../../prolog/korean/morphology/vocabulary').
:- use_module('../../../prolog/korean/morphology/vote').

:- begin_tests(known_nouns, [setup(morphology("", [], _))]).

short_cut(Run, Best) :-
    korean_morphology:forget, tagged(Run, [Tagged]), noun_and_rest(Run, Tagged, Split),
    split_keys(Split, Keys, []), fetch_words(Keys), split_readings(Split, start, [Best|_]).

in_full(Run, Best) :-
    tagged(Run, [Tagged]), vote(Tagged, Vote), survey(Run, Survey), look_up([Survey]),
    run_readings(Survey, start, Vote, [Best|_]).

test(the_short_cut_finds_the_same_reading_at_the_same_cost,
     [ forall(member(Run, [ 학교에서는, 학생들에게, 서울로, 병원으로, 정부, 발표했다고, 필요한, 문제였다,
                            학교다, 사용자들이, 경제적인, 깨끗하게, 국유화되었습니다 ])),
       Short == Full ]) :-
    short_cut(Run, Short), in_full(Run, Full).

test(what_may_be_something_else_is_analysed_in_full,
     [forall(member(Run, [수도, 관할, 책을, 먹었다, 브렌틀러가])), fail]) :-
    short_cut(Run, _).

:- end_tests(known_nouns).
