:- encoding(utf8).
:- module(doers, [needs_doer/1, can_act/1]).
/** <module> Which verbs need a living subject, and which nouns can be one

Korean leaves subjects out, and marks neither a topic's role nor a relative clause's gap. That a
thing does not read, buy or enjoy is often the only sign of who does what.
*/
:- use_module(senses).

%!  needs_doer(+Sense) is semidet.
%   Only someone alive, or a body of people, does this.
needs_doer(Sense) :-
    sense_is_any(Sense,
                 [ cognition, perception, eat, sleep, gesture, buy, sell, pay, meet, marry, play, labour,
                   participate, wear, ride, cook, write, build, promise, praise, criticise, use, operate ]),
    sense_part(Sense, verb), sense_template(Sense, [Verb|_]),
    \+ memberchk(Verb, [be, look, seem, appear, sound, feel, smell, taste, work, run, apply]),
    \+ sense_feature(Sense, subj(_)).

%!  can_act(+Sense) is semidet.
%   A noun of this sense may be a doer. One of no known class is given the benefit of the doubt.
can_act(Sense) :-
    (   sense_class(Sense, anything) -> true
    ;   sense_is_any(Sense, [agent, animal, territory, machine, software]), \+ sense_is(Sense, microbe)
    ).
