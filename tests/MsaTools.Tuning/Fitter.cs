using System.Diagnostics;
using MsaTools.Aligners.Planning;

namespace MsaTools.Tuning;

/// <summary>
/// Stochastic ascent on the logarithms: each trial tries one random change both ways on a fresh sample.
/// </summary>
internal sealed class Fitter(Func<Family, Dictionary<string, double>, AlignmentComparison> assess, int rows)
{
    private const int Trials = 24;
    private const double Spread = 0.2;
    private const double LearningRate = 0.06;

    /// <summary>One family's jump must not decide a step.</summary>
    private const double MostGain = 0.1;

    /// <summary>The usual size of a step's gains is averaged over about so many steps.</summary>
    private const int Remembered = 20;

    /// <summary>The parameters whose names match a pattern, as a family's route has them.</summary>
    public static Dictionary<string, double> Start(
        Family family,
        AlignmentStrategy strategy,
        Func<AlignerParameters, AlignerParameters> given,
        string pattern
    )
    {
        Dictionary<string, double> start = [];
        family.Assess(strategy, fitted =>
        {
            start = Settings.Matching(given(fitted), pattern);
            return fitted;
        });
        return start;
    }

    public Dictionary<string, double> Fit(Family[] training, Dictionary<string, double> start, double seconds)
    {
        var values = start;
        var clock = Stopwatch.StartNew();
        double size = 0;
        for (int step = 0; clock.Elapsed.TotalSeconds < seconds; step++)
        {
            var trials = new Work().Map(Trials, null, trial =>
                Try(training, values, new Random((step * Trials) + trial))
            );
            size += (Math.Sqrt(trials.Sum(trial => trial.Gain * trial.Gain)) - size) / Math.Min(step + 1, Remembered);
            double rate = LearningRate * Math.Max(0, 1 - (clock.Elapsed.TotalSeconds / seconds)) / (size + 1e-9);
            values = Scaled(values, name => rate * trials.Sum(trial => trial.Gain * trial.Signs[name]));
        }
        return values;
    }

    private static Dictionary<string, double> Scaled(Dictionary<string, double> values, Func<string, double> nats) =>
        values.ToDictionary(entry => entry.Key, entry => entry.Value * Math.Exp(nats(entry.Key)));

    private (Dictionary<string, int> Signs, double Gain) Try(
        Family[] training,
        Dictionary<string, double> values,
        Random random
    )
    {
        var family = training[random.Next(training.Length)];
        family = rows == 0 ? family : family.Sample(rows, random);
        var signs = values.ToDictionary(entry => entry.Key, _ => (2 * random.Next(2)) - 1);
        double Merit(int way)
        {
            var result = assess(family, Scaled(values, name => way * Spread * signs[name]));
            return result.Q + (result.TC / 3);
        }
        return (signs, Math.Clamp(Merit(1) - Merit(-1), -MostGain, MostGain));
    }
}
