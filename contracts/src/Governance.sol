// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {AttestorSet} from "./AttestorSet.sol";
import {CheckpointQueue} from "./CheckpointQueue.sol";
import {Motion, Terms, Unauthorized} from "./CouncilTypes.sol";
import {VoteBook} from "./VoteBook.sol";
import {NotAContract} from "./Types.sol";

/// @notice What each motion takes, and what it does. All of them work during a pause.
abstract contract Governance is CheckpointQueue {
    AttestorSet public immutable attestorSet;
    VoteBook public immutable voteBook;
    /// @notice How many attestors can pause.
    uint8 public immutable pausers;
    /// @notice Who was given the manager; zero until then.
    address public successor;

    event HandedOver(address indexed successor);

    error InvalidPausers(uint8 pausers);
    error NotInOffice();
    error Retired(address successor);
    error KeyAlreadyRegistered(address attestor);
    error InvalidRecipient(address recipient);

    modifier onlyVoteBook() {
        if (msg.sender != address(voteBook)) revert Unauthorized(msg.sender);
        _;
    }

    constructor(address[] memory attestors, uint8 threshold, uint8 pausers_) {
        attestorSet = new AttestorSet(attestors, threshold);
        voteBook = new VoteBook(attestorSet);
        if (pausers_ == 0 || pausers_ > attestorSet.majority()) revert InvalidPausers(pausers_);
        pausers = pausers_;
    }

    /// @dev The vote book has had `terms` accept the motion in the same call.
    function enact(Motion motion, bytes calldata data) external onlyVoteBook {
        if (motion == Motion.Pause || motion == Motion.Resume) {
            setPause(motion == Motion.Pause ? PAUSE_LENGTH : 0);
        } else if (motion == Motion.Rotate) {
            (address[] memory leaving, address[] memory joining, uint8 threshold) = abi.decode(data, (address[], address[], uint8));
            attestorSet.rotate(leaving, joining, threshold);
            cancel(nextFinal); // what the old set signed dies with it
        } else if (motion == Motion.HandOver) {
            successor = abi.decode(data, (address));
            cancel(nextFinal);
            emit HandedOver(successor);
            Ownable(address(checkpointManager)).transferOwnership(successor);
        } else if (motion == Motion.Sweep) {
            sweep(abi.decode(data, (address)));
        } else if (motion == Motion.RegisterKey) {
            (address attestor, bytes32 keyHash) = abi.decode(data, (address, bytes32));
            attestorSet.registerKey(attestor, keyHash);
        } else {
            enactVerdict(motion, data);
        }
    }

    /// @notice Returns what a motion takes, or reverts with why it cannot pass now.
    function terms(Motion motion, bytes calldata data) external view returns (Terms memory t) {
        if (motion == Motion.Pause || motion == Motion.Resume) {
            if (motion == Motion.Resume && !isPaused()) revert NotPaused();
            bool takesMajority;
            (t.round, takesMajority) = pauseRound();
            t.votes = takesMajority ? attestorSet.majority() : Math.min(pausers, attestorSet.majority());
        } else if (motion == Motion.Rotate) {
            (address[] memory leaving, address[] memory joining, uint8 threshold) = abi.decode(data, (address[], address[], uint8));
            attestorSet.checkRotation(leaving, joining, threshold);
            (t.votes, t.consents) = (attestorSet.threshold(), joining);
        } else if (motion == Motion.HandOver) {
            requireInOffice();
            address next = recipientOf(data);
            if (next.code.length == 0) revert NotAContract(next);
            t.votes = attestorSet.elevated();
        } else if (motion == Motion.Sweep) {
            recipientOf(data);
            (t.round, t.votes) = (sweeps, attestorSet.elevated());
        } else if (motion == Motion.RegisterKey) {
            t.consents = new address[](1);
            t.consents[0] = abi.decode(data, (address));
            attestorSet.activeSeat(t.consents[0]);
            // Were it open to change, whoever broke the ECDSA key could replace it.
            if (attestorSet.cosignKey(t.consents[0]) != 0) revert KeyAlreadyRegistered(t.consents[0]);
        } else {
            t.votes = verdictVotes(motion, data);
        }
    }

    function requireInOffice() internal view {
        if (successor != address(0)) revert Retired(successor);
        // Otherwise a challenge period could run out before anyone is watching.
        if (checkpointManager.owner() != address(this)) revert NotInOffice();
    }

    function enactVerdict(Motion motion, bytes calldata data) private {
        (uint32 height, bytes32 blockHash) = abi.decode(data, (uint32, bytes32));
        if (motion == Motion.Challenge) return open(height, blockHash, address(0));
        if (motion == Motion.Dismiss) return dismiss(height);
        cancel(height);
        attestorSet.beginTerm(); // or anyone could publish it again with the same signatures
    }

    /// @dev These need no round: a height is pending only once in a term.
    function verdictVotes(Motion motion, bytes calldata data) private view returns (uint256) {
        (uint32 height, bytes32 blockHash) = abi.decode(data, (uint32, bytes32));
        if (motion == Motion.Challenge) {
            challengeable(height, blockHash);
            return 1;
        }
        if (pendingEntry(height, blockHash).dispute != Dispute.Open && motion == Motion.Dismiss) revert NotChallenged(height);
        return attestorSet.elevated();
    }

    function recipientOf(bytes calldata data) private view returns (address recipient) {
        recipient = abi.decode(data, (address));
        if (recipient == address(0) || recipient == address(this)) revert InvalidRecipient(recipient);
    }
}
