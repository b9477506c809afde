using System.Diagnostics;
using System.Text.RegularExpressions;

namespace MsaTools.Commands;

/// <summary>What every cmdlet shares: stopping, throttled progress, and errors with stable ids.</summary>
public abstract class MsaCmdlet : PSCmdlet, IDisposable
{
    private protected const int MostThrottleLimit = 4096;
    private const int ProgressId = 0x4D5341;
    private const string Working = "Working";
    private readonly CancellationTokenSource _stop = new();
    private int _pipelineThread;
    private long _nextProgress;
    private string? _shownActivity;
    private JobOptions? _job;
    private Work? _work;
    private ThrottledProgress? _throttled;
    private (string Activity, double Done) _latest = (Working, 0);

    private protected Work Work => _work ??= Job.Work;

    private protected JobOptions Job =>
        _job ??= new JobOptions
        {
            Threads = Threads,
            Cancellation = _stop.Token,
            Progress = (activity, done) => ShowProgress((activity, done)),
            ThrottledProgress = NewThrottledProgress(),
            WarningWithId = (id, message) => Warnings.Write(this, id, Names.Printable(message)),
            Verbose = message => WriteVerbose(Names.Printable(message)),
        };

    private protected virtual int Threads => Environment.ProcessorCount;

    private string CommandName => MyInvocation.MyCommand.Name;

    public void Dispose()
    {
        Release();
        _throttled?.Dispose();
        _stop.Dispose();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() => Guard(Begin, terminating: true);

    protected sealed override void ProcessRecord() => Guard(Process, terminating: true);

    protected sealed override void EndProcessing() => Guard(End, terminating: true);

    protected sealed override void StopProcessing() => _stop.Cancel();

    private protected virtual void Begin() { }

    private protected virtual void Process() { }

    private protected virtual void End() { }

    private protected virtual void Release() { }

    /// <summary>Runs one input among possibly many; its failure does not stop the others.</summary>
    private protected void Attempt(Action action, object? target) => Guard(action, terminating: false, target);

    /// <summary>Reads the files that -Path and -LiteralPath name. One that fails does not stop the others.</summary>
    private protected void ForEachFile(
        string[] paths,
        string[] literalPaths,
        Action<string> read,
        bool orFolders = false
    )
    {
        foreach (
            var (given, isLiteral) in paths.Select(own => (own, false)).Concat(literalPaths.Select(own => (own, true)))
        )
        {
            List<string> files = [];
            Attempt(() => files = Binding.Paths.Existing(this, given, isLiteral, orFolders), given);
            files
                .FindAll(path => !Binding.Paths.PassesOver(path, Work))
                .ForEach(path => Attempt(() => read(path), path));
        }
    }

    private protected void WriteObject(Alignment alignment) => WriteObject(Binding.Parts.Attach(alignment));

    private protected void WriteObject(DistanceMatrix matrix) => WriteObject(Binding.Parts.Attach(matrix));

    private protected void WriteEach<T>(IEnumerable<T> objects)
    {
        foreach (var item in objects)
        {
            WriteObject(item);
        }
    }

    /// <summary>Writes objects under a further type name, which selects another view of them.</summary>
    private protected void WriteEach<T>(IEnumerable<T> objects, string view)
    {
        foreach (var item in objects)
        {
            var shown = PSObject.AsPSObject(item);
            shown.TypeNames.Insert(0, $"{typeof(T).FullName}#{view}");
            WriteObject(shown);
        }
    }

    private protected JobOptions JobFor(string? source) => Job with { Source = source };

    private protected bool Has(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    private static ErrorCategory Category(MsaError error) =>
        error switch
        {
            MsaError.FileNotFound or MsaError.NameNotFound or MsaError.UnknownMatrix => ErrorCategory.ObjectNotFound,
            MsaError.FileExists => ErrorCategory.ResourceExists,
            MsaError.FileAccess => ErrorCategory.OpenError,
            MsaError.ParseError or MsaError.MalformedMatrix => ErrorCategory.ParserError,
            MsaError.LimitExceeded or MsaError.JobTooLarge => ErrorCategory.LimitsExceeded,
            MsaError.NotProvenOptimal => ErrorCategory.OperationTimeout,
            MsaError.UpperBoundNotMet => ErrorCategory.InvalidResult,
            MsaError.InvalidArgument
            or MsaError.InvalidScoring
            or MsaError.NegativePenalty
            or MsaError.InvalidWeight
            or MsaError.SimilarityRequired
            or MsaError.PathGivenAsSequence
            or MsaError.AmbiguousName
            or MsaError.WrongSequenceCount => ErrorCategory.InvalidArgument,
            _ => ErrorCategory.InvalidData,
        };

    /// <summary>A failure as users see it; null for one that is a fault of ours.</summary>
    private static MsaException? Refusal(Exception failure) =>
        failure switch
        {
            MsaException refusal => refusal,
            IOException or UnauthorizedAccessException => new(MsaError.FileAccess, failure.Message),
            OutOfMemoryException => new(
                MsaError.JobTooLarge,
                "There is not enough memory for this job. Split the input."
            ),
            RegexMatchTimeoutException timeout => Binding.Patterns.TooSlow(timeout),
            _ => null,
        };

    private void Guard(Action action, bool terminating, object? target = null)
    {
        _pipelineThread = Environment.CurrentManagedThreadId;
        _nextProgress = 0;
        _latest = (Working, 0);
        _throttled?.Claim();
        try
        {
            action();
        }
        catch (OperationCanceledException) when (_stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
        catch (MsaException skipped) when (!terminating && Binding.TextPicker.IsOfNull(skipped))
        {
            Work.Warn(MsaWarning.NullSkipped, skipped.Message);
        }
        catch (Exception failure) when (Refusal(failure) is { } refusal)
        {
            bool namesTheFile = target is not string file || refusal.Message.Contains(file, StringComparison.Ordinal);
            var record = new ErrorRecord(
                new MsaException(
                    refusal.Error,
                    Names.Printable(namesTheFile ? refusal.Message : $"{target}: {refusal.Message}"),
                    refusal.Target
                ),
                refusal.Error.ToString(),
                Category(refusal.Error),
                refusal.Target ?? target ?? CommandName
            );
            if (terminating)
            {
                ThrowTerminatingError(record);
            }
            WriteError(record);
        }
        if (_shownActivity is not null)
        {
            WriteProgress(
                new ProgressRecord(ProgressId, CommandName, _shownActivity)
                {
                    RecordType = ProgressRecordType.Completed,
                }
            );
            _shownActivity = null;
        }
    }

    private ThrottledProgress NewThrottledProgress()
    {
        _throttled = new ThrottledProgress(() => ShowProgress(_latest));
        _throttled.Claim();
        return _throttled;
    }

    private void ShowProgress((string Activity, double Done) report)
    {
        if (Environment.CurrentManagedThreadId != _pipelineThread)
        {
            return;
        }
        _latest = report;
        long now = Stopwatch.GetTimestamp();
        // The first report only starts the clock, so quick jobs show nothing.
        if (_nextProgress != 0 && now >= _nextProgress)
        {
            _shownActivity = report.Activity;
            WriteProgress(
                new ProgressRecord(ProgressId, CommandName, report.Activity)
                {
                    PercentComplete = (int)Math.Clamp(report.Done * 100, 0, 100),
                }
            );
        }
        _nextProgress = now >= _nextProgress ? now + (Stopwatch.Frequency / 3) : _nextProgress;
    }
}
