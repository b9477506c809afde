using System.Runtime.ExceptionServices;
using System.Runtime.Intrinsics;

namespace MsaTools.Foundation.Runtime;

/// <summary>How a job runs: its threads, its cancellation and where its messages go.</summary>
/// <remarks>Progress may be reported from any thread; warnings and notes only from the caller's.</remarks>
internal sealed record Work
{
    public int Threads { get; init; } = Environment.ProcessorCount;

    public CancellationToken Cancellation { get; init; }

    public int VectorBits { get; init; } =
        Vector512.IsHardwareAccelerated ? 512
        : Vector256.IsHardwareAccelerated ? 256
        : 128;

    public Action<string, double> Progress { get; init; } = static (_, _) => { };

    public Action<MsaWarning, string> Warn { get; init; } = static (_, _) => { };

    public Action<string> Note { get; init; } = static _ => { };

    public ThrottledProgress? ThrottledProgress { get; init; }

    /// <summary>For one item of a parallel loop.</summary>
    public Work Inner => this with { Threads = 1, Progress = static (_, _) => { }, Note = static _ => { } };

    /// <summary>For a short step that saves what a stopped job has found.</summary>
    public Work Unstoppable =>
        this with
        {
            Cancellation = default,
            ThrottledProgress = null,
            Progress = static (_, _) => { },
        };

    [MethodImpl(Jit.Inline)]
    public void ThrowIfStopped()
    {
        Cancellation.ThrowIfCancellationRequested();
        ThrottledProgress?.Beat();
    }

    public void For(int count, string? activity, Action<int> body) => For(count, activity, (item, _) => body(item));

    /// <summary>
    /// Runs the body for each item, in order of start, passing the item and a worker number below
    /// <see cref="Threads"/>.
    /// </summary>
    public void For(int count, string? activity, Action<int, int> body)
    {
        int next = -1;
        ExceptionDispatchInfo? failure = null;
        void Drain(int worker)
        {
            try
            {
                for (int item; failure is null && (item = Interlocked.Increment(ref next)) < count; )
                {
                    ThrowIfStopped();
                    if (activity is not null)
                    {
                        Progress(activity, (double)item / count);
                    }
                    body(item, worker);
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }

        var helpers = new Task[Math.Max(0, Math.Min(Threads, count) - 1)];
        for (int i = 0; i < helpers.Length; i++)
        {
            int worker = i + 1;
            helpers[i] = Task.Run(() => Drain(worker));
        }
        Drain(0);
        while (!Task.WaitAll(helpers, ThrottledProgress.Interval))
        {
            BeatWhileWaiting(ref failure);
        }
        failure?.Throw();
    }

    public T[] Map<T>(int count, string? activity, Func<int, T> body)
    {
        var results = new T[count];
        For(count, activity, item => results[item] = body(item));
        return results;
    }

    /// <summary>
    /// Runs a step over so many rows that has no checks of its own, such as a sort. With many rows it runs on another
    /// thread, so that this one can show progress and stop. It is then left to finish unseen, so it must change nothing
    /// but its result, and send no message.
    /// </summary>
    public T Aside<T>(int rows, Func<T> step)
    {
        const int ManyRows = 50_000;
        if (rows < ManyRows)
        {
            return step();
        }
        var task = Task.Run(step);
        while (Task.WaitAny([task], ThrottledProgress.Interval) < 0)
        {
            ThrowIfStopped();
        }
        return task.GetAwaiter().GetResult();
    }

    /// <summary>Showing progress throws once the host has stopped, and the helpers must still be waited for.</summary>
    private void BeatWhileWaiting(ref ExceptionDispatchInfo? failure)
    {
        try
        {
            ThrottledProgress?.Beat();
        }
        catch (Exception error)
        {
            Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
        }
    }
}
