# The releases by their commits. Each lists those of its tests that fail today on purpose, with the reason.
@{
    '03ad830' = @{
        Version     = '0.1'
        Differences = @{
        }
    }
    '2fef1e6' = @{
        Version     = '0.3'
        Differences = @{
        }
    }
}
