namespace MsaTools;

/// <summary>How a call runs, and where its messages go.</summary>
public sealed record JobOptions
{
    /// <summary>Each thread has tables of its own, so more would only cost memory.</summary>
    private const int MostThreadsPerCore = 4;

    /// <summary>The most threads to use. The result does not depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    public CancellationToken Cancellation { get; init; }

    /// <summary>Takes the name of a stage and the share of it that is done. Any thread may call it.</summary>
    public Action<string, double>? Progress { get; init; }

    /// <summary>Takes what looks like a mistake in the input. Without it, warnings are dropped.</summary>
    public Action<string>? Warning { get; init; }

    /// <summary>Takes what was chosen and why.</summary>
    public Action<string>? Verbose { get; init; }

    /// <summary>What to call the input in warnings and in results, such as a file's path.</summary>
    public string? Source { get; init; }

    internal Action<MsaWarning, string>? WarningWithId { get; init; }

    internal ThrottledProgress? ThrottledProgress { get; init; }

    internal Work Work =>
        new()
        {
            Threads = Math.Clamp(Threads, 1, MostThreadsPerCore * Environment.ProcessorCount),
            Cancellation = Cancellation,
            Progress = Progress ?? (static (_, _) => { }),
            Warn = WarningWithId ?? ((_, message) => Warning?.Invoke(message)),
            Note = Verbose ?? (static _ => { }),
            ThrottledProgress = ThrottledProgress,
        };
}
