using MsaTools.Aligners.Planning;

namespace MsaTools.Aligners.Heuristic.Placing;

/// <summary>Places rows on an alignment whose columns stay whole: the pieces of a family, or what is merged.</summary>
internal interface IPlacer
{
    static IPlacer For(JoinSetting setting, AlignerParameters parameters, Work work) =>
        setting.JoinsBySeeds
            ? new SeededPlacer(setting.Sequences, parameters.Bases, work)
            : new ProfilePlacer(setting, parameters, work);

    /// <summary>How the columns of each part align with those of a backbone.</summary>
    Layout[] Paths(AlignedGroup backbone, AlignedGroup[] parts);

    /// <summary>Adds single sequences, with new columns for what they have beyond the backbone's.</summary>
    /// <returns>All rows, and the gaps that the backbone's columns gained.</returns>
    (AlignedGroup All, Gaps Gained) Add(AlignedGroup backbone, AlignedGroup[] added);
}
